using static IslandAco.Formats.Tests.Tables.TableInput;

namespace IslandAco.Formats.Tests.Tables;

public class MatrixFileTests
{
    private const string Orders = "id,type\nD,depot\n007,stop\nB,stop\n";
    private const string Minutes = ",D,007,B\nD,0,1,2\n007,1.5,0,\nB,2,4,0\n";

    [Theory]
    [InlineData(Minutes)]
    [InlineData("0,1,2\n1.5,0,inf\n2,4,0\n")]
    [InlineData("Travel times\n\nfrom/to;B;7;Z;D\nZ;9;9;0;9\n7;-;0;9;1,5\nB;0;4;9;2\nD;2;1;9;0\n")]
    [InlineData("seconds,D,007,B\nD,0,60,120\n007,90,0,\nB,120,240,0\n")]
    [InlineData(",D,007,B\nD,,0:01,0:02\n007,0:01:30,,\nB,0:02,0:04,\n")]
    [InlineData("from,to,minutes\nD,007,1\n007,D,1.5\nD,B,2\n007,B,\nB,007,4\n")]
    [InlineData("[[0,60,120],[90,0,null],[120,240,0]]")]
    [InlineData("""{"code":"Ok","sources":[{"durations":1}],"durations":[[0,60,120],[90,0,null],[120,240,0]]}""")]
    public void Every_form_gives_the_same_seconds(string matrix)
    {
        Problem problem = new TableInput(Orders) { Matrix = matrix }.Read();

        Assert.Equal([0, 60, 120, 90, 0, double.PositiveInfinity, 120, 240, 0], Cells(problem.Profiles[Problem.DefaultProfile].Durations));
        Assert.Equal(Objective.Duration, problem.Objective);
    }

    [Theory]
    [InlineData("from,to,duration,distance (km)\nD,007,1,1\nD,B,1,2\n007,B,1,3\n", null)]
    [InlineData("""{"durations":[[0,60,60],[60,0,60],[60,60,0]],"distances":[[0,1000,2000],[1000,0,3000],[2000,3000,0]]}""", null)]
    [InlineData(Minutes, "0,1000,2000\n1000,0,3000\n2000,3000,0\n")]
    [InlineData(Minutes, "km,D,007,B\nD,0,1,2\n007,1,0,3\nB,2,3,0\n")]
    public void Distances_come_beside_the_times_or_in_a_file_of_their_own(string matrix, string? distances)
    {
        Travel travel = new TableInput(Orders) { Matrix = matrix, DistanceMatrix = distances }.Read().Profiles[Problem.DefaultProfile];

        Assert.Equal([0, 1000, 2000, 1000, 0, 3000, 2000, 3000, 0], Cells(travel.Distances));
        Assert.Equal(60, travel.Durations?[0, 1]);
    }

    [Fact]
    public void Distances_alone_are_driven_at_the_speed()
    {
        Problem problem = new TableInput(Orders, "speed=60") { DistanceMatrix = "0,1000,2000\n1000,0,3000\n2000,3000,0\n" }.Read();

        Assert.Equal(360, Checker.Check(problem, new Plan([new(0, [0, 1])])).Routes[0].TravelTime, 6);
    }

    [Theory]
    [InlineData(",D,007\nD,0,1\n007,1,0\n", "it has no column for 'B'")]
    [InlineData(",D,007,B\nD,0,1,2\n007,1,0,3\n", "it has no row for 'B'")]
    [InlineData(Minutes + "B,2,4,0\n", "row 5: an earlier row has the same id")]
    [InlineData("0,1\n1,0\n", "it needs 3 rows of 3 cells")]
    [InlineData("from,to,duration\nD,007,1\nD,B,1\n", "no row gives the trip between '007' and 'B'")]
    [InlineData("from,to\nD,007\n", "there is no column 'duration' or 'distance'")]
    [InlineData("[[0,1],[1,0]]", "it has 2 rows and needs 3")]
    [InlineData("""{"code":"NoTable"}""", "no key 'durations'")]
    [InlineData("[[0,1,2],[1,0", "not valid JSON")]
    [InlineData("", "it is empty")]
    public void A_faulty_matrix_is_named_by_its_cause(string matrix, string cause)
    {
        string error = new TableInput(Orders) { Matrix = matrix }.Error();

        Assert.StartsWith("times.csv", error);
        Assert.Contains(cause, error);
    }

    [Fact]
    public void A_limit_on_distance_needs_distances() =>
        Assert.Contains("add --distance-matrix", new TableInput(Orders) { Matrix = Minutes, Vehicles = "id,max km\nV,5\n" }.Error());

    [Fact]
    public void A_speed_beside_travel_times_draws_a_warning() =>
        Assert.StartsWith("--speed: it has no effect", new TableInput(Orders, "speed=50") { Matrix = Minutes }.Warning());

    [Fact]
    public void With_a_matrix_rows_at_the_same_coordinates_keep_their_own_places()
    {
        Problem problem = new TableInput(Triangle.Replace("0,4000", "3000,0")) { Matrix = "0,1,2\n1,0,3\n2,3,0\n" }.Read();

        Assert.Equal([1, 2], problem.Stops.Select(stop => stop.Place));
    }

    [Theory]
    [InlineData("minutes,D,007,B\nD,0,1,2\n007,,0,3\nB,,,0\n")]
    [InlineData("minutes,D,007,B\nD,0\n007,1,0\nB,2,3,0\n")]
    [InlineData("minutes,B,D,007\nD,2,,\nB,,,\n007,3,1,\n")]
    [InlineData("0\n1,0\n2,3,0\n")]
    public void The_blank_half_of_a_matrix_is_mirrored(string matrix)
    {
        var input = new TableInput(Orders) { Matrix = matrix };

        Assert.Equal([0, 60, 120, 60, 0, 180, 120, 180, 0], Cells(input.Read().Profiles[Problem.DefaultProfile].Durations));
        Assert.Contains("one half of the matrix is blank", Assert.Single(input.Warnings));
    }

    [Theory]
    [InlineData("[[0,60,120],[90,0,-0.1],[120,240,0]]", 240)]
    [InlineData("s,D,007,B\nD,0,60,120\n007,90,0,-86.8\nB,120,-3,0\n", 210)]
    [InlineData("from,to,seconds\nD,007,60\nD,B,120\n007,B,-5\nB,007,240\n", 240)]
    [InlineData("""{"durations":[[0,60,60],[60,0,-1],[60,60,0]],"distances":[[0,600,600],[600,0,900],[600,600,0]]}""", 90)]
    public void A_negative_cell_gets_an_estimate_and_a_warning(string matrix, double seconds)
    {
        var input = new TableInput(Orders) { Matrix = matrix };

        Assert.Equal(seconds, input.Read().Profiles[Problem.DefaultProfile].Durations?[1, 2]);
        Assert.StartsWith("times.csv: the travel time from '007' to 'B' ", Assert.Single(input.Warnings));
    }

    [Fact]
    public void A_matrix_of_zeros_draws_a_warning() =>
        Assert.Contains("every trip in the matrix is 0", new TableInput(Orders) { Matrix = "[[0,0,0],[0,0,0],[0,0,0]]" }.Warning());

    private static IEnumerable<double> Cells(TravelMatrix? matrix) => Enumerable.Range(0, 9).Select(cell => matrix?[cell / 3, cell % 3] ?? double.NaN);
}
