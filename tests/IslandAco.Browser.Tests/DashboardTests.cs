namespace IslandAco.Browser.Tests;

[Collection(nameof(Chromium))]
public sealed class DashboardTests(Chromium browser)
{
    private static readonly string Town = Repository.PathOf("examples/town.txt");

    [BrowserFact]
    public async Task A_node_asks_for_its_token_then_takes_queues_cancels_and_hands_out_jobs()
    {
        using var cluster = new LoopbackCluster(1);
        await using Tab tab = await browser.OpenAsync(await cluster.StartAsync(0));

        await SignInAsync(tab, "not-the-right-token");
        await Expect(tab["#wrong-token"]).ToBeVisibleAsync();
        await Expect(tab["#content"]).ToBeHiddenAsync();
        await SignInAsync(tab, LoopbackCluster.Token);
        await Expect(tab["#status"]).ToHaveTextAsync("Live");

        await UploadAsync(tab, "--colour red");
        await Expect(tab["#upload-outcome"]).ToContainTextAsync("no such option");
        await UploadAsync(tab, "--name '<b>first</b>' --islands=2");
        await Expect(tab["#job-title"]).ToHaveTextAsync("<b>first</b> running");
        await ExpectLiveDrawingsAsync(tab, islands: 2);

        await UploadAsync(tab, "--name second");
        await Expect(tab["#job-title"]).ToHaveTextAsync("second queued");
        await tab.Button("Cancel second").ClickAsync();
        await Expect(tab["#job-title"]).ToHaveTextAsync("second cancelled");

        await tab["#queue a"].First.ClickAsync();
        await tab.Button("Stop and keep the best").ClickAsync();
        await Expect(tab["#job-title"]).ToHaveTextAsync("<b>first</b> cancelled");
        await ExpectValidDownloadAsync(tab);
    }

    [BrowserFact]
    public async Task The_page_outlives_the_coordinator_and_a_restart_of_its_own_node()
    {
        using var cluster = new LoopbackCluster(3);
        Uri[] pages = await Task.WhenAll(Enumerable.Range(0, 3).Select(cluster.StartAsync));
        await using Tab tab = await browser.OpenAsync(pages[2]);
        ILocator coordinator = tab["#members tr:has-text('coordinator')"];
        await SignInAsync(tab, LoopbackCluster.Token);
        await Expect(tab["#members .badge"]).ToHaveTextAsync(["up", "up", "up"]);
        await Expect(coordinator).ToContainTextAsync(cluster.AddressOf(0));
        await UploadAsync(tab, "--name long");
        await ExpectLiveDrawingsAsync(tab, islands: 3);

        cluster.Kill(0);
        await Expect(tab["#members .badge"]).ToHaveTextAsync(["up", "up"]);
        await Expect(coordinator).ToBeVisibleAsync();
        await ExpectLiveDrawingsAsync(tab, islands: 2);

        // Two nodes that lose one have no majority, so the first comes back before the next goes.
        await cluster.StartAsync(0);
        await Expect(tab["#members .badge"]).ToHaveTextAsync(["up", "up", "up"]);
        cluster.Kill(2);
        await Expect(tab["#status"]).ToHaveTextAsync("Reconnecting");
        await Expect(tab[".routes .route"].First).ToBeVisibleAsync();

        await cluster.StartAsync(2);
        await Expect(tab["#status"]).ToHaveTextAsync("Live");
        await tab.Button("Cancel long").ClickAsync();
        await Expect(tab["#job-title"]).ToHaveTextAsync("long cancelled");
        await ExpectValidDownloadAsync(tab);
    }

    [BrowserFact]
    public async Task A_watched_solve_can_be_stopped_from_its_page_which_keeps_the_result()
    {
        using var solve = new Command("solve", Town, "--watch", "--time", "300", "--threads", "1", "--islands", "2");
        await using Tab tab = await browser.OpenAsync(await solve.AddressAsync());
        await ExpectLiveDrawingsAsync(tab, islands: 2);
        await Expect(tab["#cluster"]).ToBeHiddenAsync();
        await ExpectValidDownloadAsync(tab);

        await tab.Button("Stop and keep the best").ClickAsync();

        Assert.Equal(0, await solve.ExitCodeAsync());
        await Expect(tab["#status"]).ToHaveTextAsync("Ended");
        await Expect(tab[".routes .route"].First).ToBeVisibleAsync();
    }

    private static async Task SignInAsync(Tab tab, string token)
    {
        await tab["#token"].FillAsync(token);
        await tab["#token"].PressAsync("Enter");
    }

    private static async Task UploadAsync(Tab tab, string flags)
    {
        await tab["[name=file]"].SetInputFilesAsync(Town);
        await tab["[name=time]"].FillAsync("300");
        await tab["[name=flags]"].FillAsync(flags);
        await tab.Button("Solve").ClickAsync();
    }

    private static async Task ExpectLiveDrawingsAsync(Tab tab, int islands)
    {
        await Expect(tab["#islands tbody tr"]).ToHaveCountAsync(islands);
        await Expect(tab["#status"]).ToHaveTextAsync("Live");
        await Expect(tab[".routes .route"].First).ToBeVisibleAsync();
        await Expect(tab[".trails path"].First).ToBeAttachedAsync();
        await Expect(tab["#islands .marked:not([d=''])"].First).ToBeAttachedAsync();
        await Expect(tab["#job-progress"]).Not.ToHaveTextAsync(await tab["#job-progress"].InnerTextAsync());
    }

    private static async Task ExpectValidDownloadAsync(Tab tab)
    {
        IDownload download = await tab.Page.RunAndWaitForDownloadAsync(() => tab.Button(".json").ClickAsync());
        Problem problem = ProblemFile.Read(Town);
        Solution solution = Checker.Check(problem, PlanFile.Read(problem, await download.PathAsync()));

        Assert.EndsWith("-plan.json", download.SuggestedFilename, StringComparison.Ordinal);
        Assert.True(solution.IsValid);
        Assert.Empty(solution.Unassigned);
    }
}
