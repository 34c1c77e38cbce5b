using static IslandAco.Formats.Tests.Tables.TableInput;

namespace IslandAco.Formats.Tests.Tables;

public class ClockTests
{
    [Theory]
    [InlineData("8:30", 8.5)]
    [InlineData("08.30", 8.5)]
    [InlineData("8:30 AM", 8.5)]
    [InlineData("8:30\u202FPM", 20.5)]
    [InlineData("8.30 p.m.", 20.5)]
    [InlineData("12:15 AM", 0.25)]
    [InlineData("12:15 PM", 12.25)]
    [InlineData("08:30:00", 8.5)]
    [InlineData("8h30", 8.5)]
    [InlineData("0830", 8.5)]
    [InlineData("8", 8)]
    [InlineData("3pm", 15)]
    [InlineData("25:30", 25.5)]
    [InlineData("1:30+1", 25.5)]
    [InlineData("0.354166666666667", 8.5)]
    [InlineData("1.0625", 25.5)]
    [InlineData("2030-01-31 08:30", 8.5)]
    [InlineData("31/01/2030 08:30", 8.5)]
    [InlineData("1899-12-30T08:30:00", 8.5)]
    [InlineData("47514.3541666667", 8.5)]
    public void A_time_is_read_as_people_and_spreadsheets_write_it(string cell, double hours) =>
        Assert.Equal([Hours(hours, double.PositiveInfinity)], OneStop("earliest", cell).Stop().Windows);

    [Theory]
    [InlineData("8.5", "could be hours and minutes or decimal hours")]
    [InlineData("8:75", "is not a clock time")]
    [InlineData("13:00 PM", "is not a clock time")]
    [InlineData("510", "add (min) or (s) to the header")]
    [InlineData("30600", "add (min) or (s) to the header")]
    [InlineData("morning", "is not a clock time")]
    [InlineData("2030-01-31", "is a date without a time")]
    public void A_time_in_doubt_is_refused_with_its_cause(string cell, string cause)
    {
        string error = OneStop("latest", cell).Error();

        Assert.StartsWith($"orders.csv, row 3, column E (latest): '{cell}' ", error);
        Assert.Contains(cause, error);
    }

    [Fact]
    public void A_unit_in_the_header_makes_numbers_count_from_midnight() =>
        Assert.Equal([Hours(8.5, 10)], OneStop("earliest (min),latest (s)", "510,36000").Stop().Windows);

    [Theory]
    [InlineData("earliest,latest,earliest 2,latest 2", "14:00,16:00,8:00,12:00")]
    [InlineData("window", "8:00-12:00; 14:00-16:00")]
    [InlineData("window", "\"8-12, 2pm to 4pm\"")]
    [InlineData("window", "08.00 \u2013 11.00 / 10.00 \u2013 12.00 / 14.00 \u2013 16.00")]
    public void Several_windows_are_sorted_and_joined(string headers, string cells) =>
        Assert.Equal([Hours(8, 12), Hours(14, 16)], OneStop(headers, cells).Stop().Windows);

    [Theory]
    [InlineData("23:00,1:00", 23, 25)]
    [InlineData("1:00,2:00", 25, 26)]
    [InlineData("0:00,2:00", 24, 26)]
    [InlineData("25:00,26:00", 25, 26)]
    [InlineData("22:30,0:00", 22.5, 24)]
    [InlineData(",2:00", 0, 26)]
    [InlineData("1:00,", 25, double.PositiveInfinity)]
    public void On_a_night_shift_the_small_hours_follow_the_evening(string cells, double open, double close)
    {
        TableInput input = OneStop("earliest,latest", cells, "shift=22:00-6:00");
        Problem problem = input.Read();

        Assert.Equal(Hours(22, 30), problem.Vehicles[0].Shift);
        Assert.Equal([Hours(open, close)], problem.Stops[0].Windows);
        Assert.Empty(input.Warnings);
    }

    [Fact]
    public void On_a_day_shift_a_window_that_ends_before_it_opens_draws_a_warning() =>
        Assert.Contains("row 3, column F (latest): the window is read as 11:00 to 02:00 on the next day", OneStop("earliest,latest", "11:00,2:00", "shift=8-17").Warning());

    [Fact]
    public void Dates_count_from_the_earliest() =>
        Assert.Equal([Hours(22, 26)], OneStop("earliest,latest", "2030-01-31 22:00,2030-02-01 02:00").Stop().Windows);

    [Fact]
    public void Different_dates_whose_day_and_month_could_be_swapped_are_refused() =>
        Assert.All(OneStop("earliest,latest", "01/02/2030 22:00,02/02/2030 02:00").Errors(), error => Assert.Contains("the day cannot be told from the month", error.Cause));
}
