package org.achci;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.io.IOException;
import java.lang.reflect.Constructor;
import java.lang.reflect.Field;
import java.lang.reflect.Member;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Collection;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.achci.format.Inputs;
import org.achci.format.Outputs;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;

/** Compares the Java signatures that callers may rely on with the list of them, in both directions. */
class PromisedApiTest {
    private static final Path LIST = Path.of("src/test/resources/promised-api.txt");
    private static final Pattern OWN_TYPE = Pattern.compile("org\\.achci\\.[\\w.$]*\\w");

    /** Every class has these methods whether it declares them or not, and every enum has the last two. */
    private static final Pattern IMPLICIT = Pattern.compile(
            " (toString\\(\\)|hashCode\\(\\)|equals\\(java.lang.Object\\)|values\\(\\)|valueOf\\(java.lang.String\\))$");

    private static List<String> listed;
    private static Set<String> compiled;

    @BeforeAll
    static void readBothSides() throws IOException, ClassNotFoundException {
        listed = Files.readAllLines(LIST).stream()
                .filter(line -> !line.isBlank() && !line.startsWith("#"))
                .toList();
        compiled = compiledSignatures();
    }

    @Test
    void noPromisedSignatureIsRemovedOrChanged() {
        String missing = linesOnlyIn(listed, compiled);
        assertThat(missing)
                .withFailMessage(
                        "Callers rely on these signatures. Restore them, and add an overload if you need another:%n%s",
                        missing)
                .isEmpty();
    }

    @Test
    void everyPublicSignatureIsListed() {
        String added = linesOnlyIn(compiled, listed);
        assertThat(added)
                .withFailMessage(
                        "These signatures are new. Make them package-private, or promise them for good by adding these"
                                + " lines to %s:%n%s",
                        LIST, added)
                .isEmpty();
    }

    private static String linesOnlyIn(Collection<String> lines, Collection<String> others) {
        return lines.stream().filter(line -> !others.contains(line)).collect(joining("\n"));
    }

    /** Starts from the promised types, and follows every type of ours that one of their signatures names. */
    private static Set<String> compiledSignatures() throws ClassNotFoundException {
        Deque<Class<?>> pending = new ArrayDeque<>(List.of(Inputs.class, Outputs.class));
        new ClassFileImporter()
                        .withImportOption(new ImportOption.DoNotIncludeTests())
                        .importPackages("org.achci.problem", "org.achci.solve")
                        .stream()
                        .map(JavaClass::reflect)
                        .forEach(pending::add);
        Set<Class<?>> seen = new HashSet<>();
        Set<String> lines = new TreeSet<>();
        while (!pending.isEmpty()) {
            Class<?> type = pending.pop();
            if (!isAccessible(type) || !seen.add(type)) {
                continue;
            }
            for (String signature : signaturesOf(type)) {
                lines.add(withoutCommonPrefixes(type.getName() + ": " + signature));
                for (Matcher named = OWN_TYPE.matcher(signature); named.find(); ) {
                    pending.add(Class.forName(named.group(), false, type.getClassLoader()));
                }
            }
        }
        return lines;
    }

    private static boolean isAccessible(Class<?> type) {
        return Modifier.isPublic(type.getModifiers())
                && (type.getEnclosingClass() == null || isAccessible(type.getEnclosingClass()));
    }

    private static List<String> signaturesOf(Class<?> type) {
        String kind = type.isEnum() ? " enum" : type.isRecord() ? " record" : type.isInterface() ? "" : " class";
        Stream<String> supertypes = Stream.concat(
                        Stream.ofNullable(type.isEnum() || type.isRecord() ? null : type.getGenericSuperclass()),
                        Stream.of(type.getGenericInterfaces()))
                .filter(supertype -> !supertype.equals(Object.class))
                .map(supertype -> "is a " + supertype.getTypeName());
        Stream<String> subtypes = Stream.ofNullable(type.getPermittedSubclasses())
                .flatMap(Stream::of)
                .map(subtype -> "permits " + subtype.getName());
        Stream<String> members = Stream.<Member[]>of(
                        type.getDeclaredFields(), type.getDeclaredConstructors(), type.getDeclaredMethods())
                .flatMap(Stream::of)
                .filter(member -> (member.getModifiers() & (Modifier.PUBLIC | Modifier.PROTECTED)) != 0)
                .filter(member -> !member.isSynthetic())
                .map(PromisedApiTest::describe)
                .filter(IMPLICIT.asPredicate().negate());
        return Stream.of(Stream.of(Modifier.toString(type.getModifiers()) + kind), supertypes, subtypes, members)
                .flatMap(part -> part)
                .toList();
    }

    private static String describe(Member member) {
        String owner = member.getDeclaringClass().getName();
        if (member instanceof Constructor<?> constructor) {
            return constructor.toGenericString().replace(owner + "(", "new(");
        }
        String text = member instanceof Method method ? method.toGenericString() : ((Field) member).toGenericString();
        return text.replace(owner + "." + member.getName(), member.getName());
    }

    private static String withoutCommonPrefixes(String line) {
        return line.replaceAll("org\\.achci\\.|java\\.(lang|util)\\.(?=[A-Z])", "");
    }
}
