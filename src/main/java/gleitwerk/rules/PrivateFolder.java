package gleitwerk.rules;

import static java.nio.file.LinkOption.NOFOLLOW_LINKS;
import static java.nio.file.StandardCopyOption.ATOMIC_MOVE;
import static java.nio.file.StandardCopyOption.REPLACE_EXISTING;
import static java.nio.file.StandardOpenOption.CREATE_NEW;
import static java.nio.file.StandardOpenOption.READ;
import static java.nio.file.StandardOpenOption.WRITE;
import static java.nio.file.attribute.PosixFilePermission.GROUP_WRITE;
import static java.nio.file.attribute.PosixFilePermission.OTHERS_WRITE;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.channels.Channels;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.OpenOption;
import java.nio.file.Path;
import java.nio.file.SecureDirectoryStream;
import java.nio.file.attribute.PosixFileAttributeView;
import java.nio.file.attribute.PosixFileAttributes;
import java.nio.file.attribute.PosixFilePermission;
import java.nio.file.attribute.PosixFilePermissions;
import java.nio.file.attribute.UserPrincipal;
import java.util.Set;
import java.util.UUID;
import org.jspecify.annotations.Nullable;
import org.slf4j.LoggerFactory;

/**
 * A folder from which only what the user wrote is read. What it makes is closed to others, whatever the umask.
 *
 * @param user absent on a system without POSIX modes, where files inherit their folder's access rights
 */
record PrivateFolder(Path path, @Nullable UserPrincipal user) {
    private static final Set<PosixFilePermission> FOLDER_MODE = PosixFilePermissions.fromString("rwx------");
    private static final Set<PosixFilePermission> FILE_MODE = PosixFilePermissions.fromString("rw-------");

    /** A folder that serves Gleitwerk alone, and so is closed if it stands open. A link can lead to any folder. */
    static PrivateFolder own(Path path) throws IOException {
        return Files.isSymbolicLink(path) ? within(path) : make(path).closed();
    }

    /** A folder that may serve other purposes, and so keeps its mode. If others can write to it, one is made inside. */
    static PrivateFolder within(Path path) throws IOException {
        PrivateFolder given = make(path);
        if (given.user == null || given.isTrusted(Files.readAttributes(path, PosixFileAttributes.class))) {
            return given;
        }
        return make(path.resolve("gleitwerk-" + given.user.getName())).closed();
    }

    private static PrivateFolder make(Path path) throws IOException {
        boolean hasModes = path.getFileSystem().supportedFileAttributeViews().contains("posix");
        if (!hasModes) {
            return new PrivateFolder(Files.createDirectories(path), null);
        }
        if (!Files.isDirectory(path)) {
            Files.createDirectories(path, PosixFilePermissions.asFileAttribute(FOLDER_MODE));
        }
        return new PrivateFolder(path, currentUser());
    }

    /** In a container the user often has a number but no name. */
    private static UserPrincipal currentUser() throws IOException {
        Path process = Path.of("/proc/self");
        return Files.exists(process)
                ? Files.getOwner(process)
                : process.getFileSystem()
                        .getUserPrincipalLookupService()
                        .lookupPrincipalByName(System.getProperty("user.name"));
    }

    private PrivateFolder closed() throws IOException {
        if (user != null) {
            if (user.equals(Files.getOwner(path, NOFOLLOW_LINKS))) {
                restrict();
            }
            requireTrusted(view(path));
        }
        return this;
    }

    InputStream read(String name) throws IOException {
        Path file = path.resolve(name);
        if (user == null) {
            return Files.newInputStream(file);
        }
        try (DirectoryStream<Path> stream = Files.newDirectoryStream(path)) {
            // Whoever can write to a folder further up could swap this one between the check and the reading.
            if (stream instanceof SecureDirectoryStream<Path> held) {
                Path entry = Path.of(name);
                requireTrusted(held.getFileAttributeView(PosixFileAttributeView.class));
                requireTrusted(held.getFileAttributeView(entry, PosixFileAttributeView.class, NOFOLLOW_LINKS));
                return Channels.newInputStream(held.newByteChannel(entry, Set.of(READ, NOFOLLOW_LINKS)));
            }
        }
        requireTrusted(view(file));
        return Files.newInputStream(file, NOFOLLOW_LINKS);
    }

    /** The draft is private from its first byte: whoever opened it before a change of mode could go on writing. */
    void write(String name, byte[] content) throws IOException {
        Path draft = path.resolve("." + UUID.randomUUID() + "-" + name);
        Set<OpenOption> anew = Set.of(CREATE_NEW, WRITE);
        try {
            try (OutputStream out = Channels.newOutputStream(
                    user == null
                            ? Files.newByteChannel(draft, anew)
                            : Files.newByteChannel(draft, anew, PosixFilePermissions.asFileAttribute(FILE_MODE)))) {
                out.write(content);
            }
            Files.move(draft, path.resolve(name), ATOMIC_MOVE, REPLACE_EXISTING);
        } finally {
            Files.deleteIfExists(draft);
        }
    }

    private void requireTrusted(PosixFileAttributeView view) throws IOException {
        if (!isTrusted(view.readAttributes())) {
            throw new IOException("others can write to " + path + ", or to the file in it");
        }
    }

    private boolean isTrusted(PosixFileAttributes found) {
        return found.owner().equals(user)
                && !found.isSymbolicLink()
                && !found.permissions().contains(GROUP_WRITE)
                && !found.permissions().contains(OTHERS_WRITE);
    }

    /** A disk such as a FAT stick shows fixed modes and refuses others. Those that it shows then decide. */
    private void restrict() {
        try {
            view(path).setPermissions(FOLDER_MODE);
        } catch (IOException e) {
            LoggerFactory.getLogger(PrivateFolder.class).debug("a mode was not set", e);
        }
    }

    private static PosixFileAttributeView view(Path path) {
        return Files.getFileAttributeView(path, PosixFileAttributeView.class, NOFOLLOW_LINKS);
    }
}
