using Google.Protobuf;
using IslandAco.Cluster.Transport;
using IslandAco.Cluster.Wire;

namespace IslandAco.Cluster.Tests.Wire;

public class ChunkTests
{
    [Theory]
    [InlineData(Outbox.ChunkBytes)]
    [InlineData((2 * Outbox.ChunkBytes) - 10)]
    [InlineData((7 * Outbox.ChunkBytes) + 1)]
    public void Long_letters_arrive_whole_in_order_and_once_with_two_chunks_under_way(int length)
    {
        Letter[] letters = [LetterOf(length, seed: 1), LetterOf(length, seed: 2)];
        var outbox = new Outbox();
        var underWay = new Queue<Chunk>([.. outbox.Add(letters[0], 0), .. outbox.Add(letters[1], 0), .. outbox.Add(LetterOf(length, seed: 1), 0)]);
        List<Letter> arrived = [];

        for (Inbox? inbox = null; underWay.TryDequeue(out Chunk? chunk);)
        {
            inbox ??= new Inbox(chunk.Transfer, chunk.Length);
            outbox.Confirm(inbox.Accept(chunk, 0)!, 0).ToList().ForEach(underWay.Enqueue);
            Assert.InRange(underWay.Count, 0, 2);
            if (inbox.IsComplete)
            {
                arrived.Add(inbox.Open());
                inbox = null;
            }
        }

        Assert.Equal(letters, arrived);
        Assert.True(outbox.IsEmpty);
    }

    [Theory]
    [InlineData(2, 0, 100)]
    [InlineData(1, 4, 100)]
    [InlineData(1, 0, 3)]
    [InlineData(1, 0, -1)]
    [InlineData(1, 0, int.MaxValue)]
    public void A_chunk_of_another_transfer_out_of_turn_or_of_an_impossible_length_is_refused(ulong transfer, int offset, int length) =>
        Assert.Null(new Inbox(1, length).Accept(new Chunk { Transfer = transfer, Offset = offset, Content = ByteString.CopyFromUtf8("four") }, 0));

    private static Letter LetterOf(int length, int seed)
    {
        byte[] content = new byte[length];
        new Random(seed).NextBytes(content);
        return Letter.Of(1, new ProblemCopy { Content = ByteString.CopyFrom(content) });
    }
}
