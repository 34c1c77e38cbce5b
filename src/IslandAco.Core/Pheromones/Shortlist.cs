namespace IslandAco.Pheromones;

/// <summary>Picks the few best entries of a row without sorting it.</summary>
internal static class Shortlist
{
    /// <summary>
    /// Fills <paramref name="chosen"/> with the indexes of the largest values above <paramref name="floor"/>,
    /// largest first and ties by index, and returns how many there are.
    /// </summary>
    public static int Largest(ReadOnlySpan<double> values, double floor, Span<int> chosen)
    {
        int count = 0;
        for (int index = 0; index < values.Length && !chosen.IsEmpty; index++)
        {
            double value = values[index];
            if (!(value > floor))
            {
                continue;
            }

            int place = count < chosen.Length ? count++ : count - 1;
            for (; place > 0 && values[chosen[place - 1]] < value; place--)
            {
                chosen[place] = chosen[place - 1];
            }

            chosen[place] = index;
            floor = count == chosen.Length ? values[chosen[^1]] : floor;
        }

        return count;
    }
}
