using IslandAco.Colonies;

namespace IslandAco.Cooperation;

/// <summary>Directs the islands of the published colonies: migrants from their neighbours, and for MACS the roles and the pair's best.</summary>
internal sealed class PublishedDirector(
    ExchangeSettings exchange, Scoreboard board, Neighbourhood neighbourhood, IEnumerable<IslandRecord> islands, string[] seats)
{
    public WorkOrder Direct(IslandRecord island, WorkOrder order)
    {
        if (exchange.Migration)
        {
            IEnumerable<ScoredPlan?> offers = neighbourhood.SourcesOf(island).Select(source => source.Held);
            order = order with { Migrants = [.. offers.OfType<ScoredPlan>().Where(offer => board.IsBetter(offer, island.Held)).Select(offer => offer.Plan)] };
        }

        if (island.IsLatecomer && board.Best.Plan.Routes.Count > 0)
        {
            order = order with { Adopt = board.Best.Plan };
        }

        if (!ColonyCatalog.Find(island.Algorithm).IsPaired)
        {
            return order;
        }

        int position = island.Seat % seats.Length;
        bool isVei = seats.Take(position).Count(name => name == island.Algorithm) % 2 == 1;
        ScoredPlan? partners = islands.FirstOrDefault(other => other.Seat == island.Seat + (isVei ? -1 : 1))?.Held;
        return order with
        {
            Role = isVei ? Role.Vei : Role.Time,
            Adopt = order.Adopt ?? (partners is not null && board.IsBetter(partners, island.Held) ? partners.Plan : null),
        };
    }
}
