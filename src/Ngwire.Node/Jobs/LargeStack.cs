using System.Runtime.ExceptionServices;

namespace Ngwire.Node.Jobs;

/// <summary>
/// A project is parsed on pool threads, which accept deeper nesting than a worker's stack may hold. So it is analysed on a stack that is
/// larger than theirs.
/// </summary>
internal static class LargeStack
{
    private const int Size = 16 << 20;

    /// <summary>A host asks for each file in turn, and only the first answer is worth a thread.</summary>
    public static AnnotateResult Annotate(AnnotationProject project, string path) =>
        project.IsCurrent ? project.Annotate(path) : Run(() => project.Annotate(path));

    /// <summary>Waits for the work, which must not touch JavaScript.</summary>
    public static T Run<T>(Func<T> work)
    {
        T? result = default;
        ExceptionDispatchInfo? failure = null;
        var thread = new Thread(
            () =>
            {
                try
                {
                    result = work();
                }
                catch (Exception error)
                {
                    failure = ExceptionDispatchInfo.Capture(error);
                }
            },
            Size);
        thread.Start();
        thread.Join();
        failure?.Throw();
        return result!;
    }
}
