using static System.FormattableString;

namespace IslandAco.Formats.Benchmarks;

/// <summary>A task that names its sibling: a pickup has its delivery's number and 0 for a pickup, and a delivery the reverse.</summary>
internal readonly record struct SiblingRow(TextLine Line, double Number, double Demand, double Pickup, double Delivery);

/// <summary>Pairs the tasks of the pickup-and-delivery benchmarks.</summary>
internal static class SiblingRows
{
    /// <param name="rows">In the order of the problem's stops.</param>
    public static List<Shipment> Join(IReadOnlyList<SiblingRow> rows)
    {
        var stopByNumber = rows.Index().ToDictionary(entry => entry.Item.Number, entry => entry.Index);
        var shipments = new List<Shipment>();
        foreach ((int stop, SiblingRow row) in rows.Index())
        {
            bool isPickup = row.Pickup == 0;
            if (isPickup == (row.Delivery == 0))
            {
                throw row.Line.Error("broken-shipment", "a task must name either its pickup or its delivery, and have 0 for the other");
            }

            double named = isPickup ? row.Delivery : row.Pickup;
            if (!stopByNumber.TryGetValue(named, out int partner))
            {
                throw row.Line.Error("broken-shipment", Invariant($"there is no task {named}"));
            }

            SiblingRow other = rows[partner];
            if ((isPickup ? other.Pickup : other.Delivery) != row.Number || other.Demand != -row.Demand)
            {
                throw row.Line.Error("broken-shipment", Invariant($"task {other.Number} must name this task in turn, and have the opposite demand"));
            }

            if (isPickup)
            {
                shipments.Add(new Shipment(stop, partner, [row.Line.NotNegative(row.Demand, "the pickup's demand")]));
            }
        }

        return shipments;
    }
}
