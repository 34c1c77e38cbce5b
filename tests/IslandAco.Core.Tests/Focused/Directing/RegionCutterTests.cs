using IslandAco.Colonies.Focused.Directing;
using IslandAco.Cooperation;

namespace IslandAco.Core.Tests.Focused.Directing;

public class RegionCutterTests
{
    private const int Rays = 20;
    private const int Cuts = 100;

    [Fact]
    public void Most_cuts_of_a_large_plan_keep_each_ray_from_the_depot_whole() =>
        Assert.InRange(CutsBetweenRays(routesPerRay: 11), Cuts / 2, Cuts - 1);

    [Fact]
    public void A_smaller_plan_is_cut_along_straight_lines() => Assert.InRange(CutsBetweenRays(routesPerRay: 10), 0, Cuts / 10);

    /// <summary>Counts the cuts in two that divide at most two rays. The rays fan out to one side, so most lines cross many.</summary>
    private static int CutsBetweenRays(int routesPerRay)
    {
        const int RouteStops = 10;
        int rayStops = routesPerRay * RouteStops;
        Problem problem = Jobs.Scattered(seed: 1, Rays * rayStops, Rays * routesPerRay, RouteStops);
        problem = problem with { Places = [new Point(0, 0), .. Enumerable.Range(0, Rays * rayStops).Select(Locate)] };
        FocusedJob job = Jobs.For(problem);
        var plan = new SharedPlan(problem, job.Map, Jobs.PlanOf([.. Enumerable.Range(0, Rays * rayStops).Chunk(RouteStops)]));
        var cutter = new RegionCutter(problem, job.Map, job.Random);
        return Enumerable.Range(0, Cuts).Count(_ => DividedRays(cutter.Cut(plan, 2)[0]) <= 2);

        int DividedRays(Region region) =>
            region.Routes.CountBy(route => route.Stops[0] / rayStops).Count(ray => ray.Value < routesPerRay);

        Point Locate(int stop)
        {
            (double sin, double cos) = Math.SinCos(0.01 * (stop / rayStops));
            double radius = 10 * (1 + (stop % rayStops));
            return new Point(radius * cos, radius * sin);
        }
    }
}
