namespace Ngwire.CoffeeScript.Lexing;

internal sealed class CoffeeSyntaxException(int offset, string message) : Exception(message)
{
    public int Offset { get; } = offset;
}
