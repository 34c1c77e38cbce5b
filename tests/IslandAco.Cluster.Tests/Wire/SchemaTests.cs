using Google.Protobuf;
using Google.Protobuf.Reflection;
using IslandAco.Cluster.Wire;

namespace IslandAco.Cluster.Tests.Wire;

public class SchemaTests
{
    /// <summary>Each line of the fixture is a promise to nodes and data folders that exist. Add lines; never change one.</summary>
    [Fact]
    public void No_field_or_value_of_version_1_has_changed_its_number_or_type()
    {
        FileDescriptor[] files = [ModelReflection.Descriptor, SearchReflection.Descriptor, JobsReflection.Descriptor, LettersReflection.Descriptor];
        string[] schema =
        [
            .. files.SelectMany(file => file.MessageTypes).SelectMany(message => message.Fields.InFieldNumberOrder())
                .Select(field => $"{field.FullName} {field.FieldNumber} {field.FieldType}{(field.IsRepeated ? "[]" : "")}"),
            .. files.SelectMany(file => file.EnumTypes).SelectMany(type => type.Values).Select(value => $"{value.Name} {value.Number}"),
        ];

        Assert.Empty(File.ReadAllLines(Repository.PathOf("tests/IslandAco.Cluster.Tests/Fixtures/wire-1.txt")).Except(schema));
    }

    [Fact]
    public void Every_kind_of_letter_has_an_addressee_and_arrives_as_itself() => Assert.All(Letter.Descriptor.Oneofs[0].Fields, field =>
    {
        ILetterBody body = Assert.IsAssignableFrom<ILetterBody>(field.MessageType.Parser.ParseFrom(ByteString.Empty));

        Assert.Equal(body, Letter.Parser.ParseFrom(Letter.Of(7, body).ToByteArray()).Body);
    });
}
