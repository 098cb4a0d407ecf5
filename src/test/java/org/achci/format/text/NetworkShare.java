package org.achci.format.text;

import static org.mockito.Mockito.mock;

import java.lang.reflect.InvocationTargetException;
import java.nio.file.AccessDeniedException;
import java.nio.file.AccessMode;
import java.nio.file.FileSystem;
import java.nio.file.FileSystemException;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.nio.file.attribute.PosixFileAttributeView;
import java.nio.file.spi.FileSystemProvider;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.stream.Stream;
import org.mockito.invocation.InvocationOnMock;

/** A local folder, seen with one of the faults that a university's network folders have. */
public final class NetworkShare {
    public enum Quirk {
        CHMOD_FAILS,
        SEEMS_READ_ONLY,
        PARENTS_ARE_CLOSED,
        DEDUPLICATED
    }

    private static final List<Class<?>> WRAPPED = List.of(
            Path.class,
            FileSystem.class,
            FileSystemProvider.class,
            PosixFileAttributeView.class,
            BasicFileAttributes.class);

    private final Quirk quirk;
    private final IdentityHashMap<Object, Object> real = new IdentityHashMap<>();
    private final IdentityHashMap<Object, Object> seen = new IdentityHashMap<>();

    public NetworkShare(Quirk quirk) {
        this.quirk = quirk;
    }

    public Path path(Path local) {
        return (Path) wrap(local, Path.class);
    }

    private Object wrap(Object local, Class<?> type) {
        return seen.computeIfAbsent(local, key -> {
            Object wrapper = mock(type, this::answer);
            real.put(wrapper, local);
            return wrapper;
        });
    }

    private Object answer(InvocationOnMock call) throws Throwable {
        String name = call.getMethod().getName();
        Object local = real.get(call.getMock());
        if (quirk == Quirk.CHMOD_FAILS && name.equals("setPermissions")) {
            throw new FileSystemException(null, null, "Operation not permitted");
        }
        if ((quirk == Quirk.SEEMS_READ_ONLY && List.of(call.getArguments()).contains(AccessMode.WRITE))
                || (quirk == Quirk.PARENTS_ARE_CLOSED && name.equals("toRealPath"))) {
            throw new AccessDeniedException(local.toString());
        }
        if (quirk == Quirk.DEDUPLICATED && (name.equals("isRegularFile") || name.equals("isOther"))) {
            return name.equals("isOther") && ((BasicFileAttributes) local).isRegularFile();
        }
        Object[] arguments = Stream.of(call.getRawArguments())
                .map(argument -> real.getOrDefault(argument, argument))
                .toArray();
        try {
            Object result = call.getMethod().invoke(local, arguments);
            // A caller that asks for attributes by their class must get that class.
            Class<?> asked = arguments.length > 1 && arguments[1] instanceof Class<?> type
                    ? type
                    : call.getMethod().getReturnType();
            return result != null && WRAPPED.contains(asked) ? wrap(result, asked) : result;
        } catch (InvocationTargetException e) {
            throw e.getCause();
        }
    }
}
