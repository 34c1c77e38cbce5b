namespace IslandAco.Server.Tests;

/// <summary>One node for all tests, which therefore take turns and leave no job running.</summary>
[CollectionDefinition(nameof(TestNode))]
public sealed class SharedNode : ICollectionFixture<TestNode>;
