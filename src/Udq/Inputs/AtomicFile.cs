namespace Udq.Inputs;

/// <summary>
/// Replaces a file in one step. The new text goes to a temporary file beside it, so that a kill or a full disk leaves
/// the original whole. Disposing without <see cref="Commit"/> discards the new text.
/// </summary>
internal sealed class AtomicFile : IDisposable
{
    private readonly string _target;
    private readonly string? _temporary;
    private readonly FileStream _stream;

    public AtomicFile(string path)
    {
        if (Directory.Exists(path))
            throw new IOException($"{path}: is a folder");

        // A device or a pipe cannot be replaced, only written to.
        if (IsSpecial(path))
        {
            _target = path;
            _stream = new FileStream(path, FileMode.Open, FileAccess.Write, FileShare.ReadWrite, bufferSize: 0);
            return;
        }

        var file = new FileInfo(path);
        _target = (file.LinkTarget is null ? file : file.ResolveLinkTarget(returnFinalTarget: true)!).FullName;
        var folder = Path.GetDirectoryName(_target)!;
        if (!Directory.Exists(folder))
            throw new IOException($"{path}: its folder does not exist");

        _temporary = Path.Combine(folder, $".udq-{Path.GetRandomFileName()}.tmp");
        _stream = new FileStream(_temporary, FileMode.CreateNew, FileAccess.Write, FileShare.None, bufferSize: 0);
        if (!OperatingSystem.IsWindows() && File.Exists(_target))
            File.SetUnixFileMode(_stream.SafeFileHandle, File.GetUnixFileMode(_target));
    }

    public Stream Stream => _stream;

    /// <summary>Makes what was written the file's content.</summary>
    public void Commit()
    {
        // Without the flush, a power cut could keep the new name and lose the new text. A new file replaces nothing.
        _stream.Flush(flushToDisk: _temporary is not null && File.Exists(_target));
        _stream.Dispose();
        if (_temporary is not null)
            File.Move(_temporary, _target, overwrite: true);
    }

    public void Dispose()
    {
        _stream.Dispose();
        if (_temporary is not null)
            File.Delete(_temporary);
    }

    private static bool IsSpecial(string path)
    {
        if (OperatingSystem.IsWindows() || !File.Exists(path))
            return false;
        var file = new FileInfo(path);
        var target = file.ResolveLinkTarget(returnFinalTarget: true) as FileInfo ?? file;
        if (IsDevice(file) || IsDevice(target))
            return true;
        if (!target.Exists || target.Length > 0)
            return false;

        // Opened for both reading and writing, a named pipe does not wait for its other end.
        using var probe = new FileStream(path, FileMode.Open, FileAccess.ReadWrite, FileShare.ReadWrite, bufferSize: 0);
        return !probe.CanSeek;
    }

    private static bool IsDevice(FileInfo file) => file.DirectoryName is "/dev" or "/dev/fd" or "/dev/pts" || file.FullName.StartsWith("/proc/", StringComparison.Ordinal);
}
