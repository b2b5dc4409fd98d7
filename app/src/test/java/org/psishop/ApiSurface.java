package org.psishop;

import static java.util.stream.Collectors.joining;
import static java.util.stream.Collectors.toSet;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.lang.reflect.Executable;
import java.lang.reflect.Field;
import java.lang.reflect.Member;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.lang.reflect.Type;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;

/**
 * What a program may rely on, one fact per line. Each line starts with its type. A line may be
 * added but never removed, except that a released type may gain no "requires" line: an abstract
 * method breaks those who implement it, and a subtype those who switch over it.
 */
record ApiSurface(List<String> lines) {
  private static final String REQUIRES = " requires ";

  static ApiSurface ofThisBuild() {
    return of(
        new ClassFileImporter()
                .withImportOption(new ImportOption.DoNotIncludeTests())
                .importPackages("org.psishop")
                .stream()
                .filter(type -> !type.getPackageName().contains(".internal"))
                .map(JavaClass::reflect));
  }

  static ApiSurface of(Stream<Class<?>> types) {
    return new ApiSurface(
        types
            .filter(ApiSurface::isPublic)
            .flatMap(type -> factsOf(type).stream().map(fact -> type.getName() + fact))
            .distinct()
            .sorted()
            .toList());
  }

  List<String> breaksSince(ApiSurface released) {
    Set<String> now = Set.copyOf(lines);
    Set<String> before = Set.copyOf(released.lines);
    Set<String> releasedTypes = before.stream().map(ApiSurface::typeOf).collect(toSet());
    return Stream.concat(
            released.lines.stream()
                .filter(line -> !now.contains(line) && !line.contains(REQUIRES))
                .map(line -> "gone: " + line),
            lines.stream()
                .filter(line -> line.contains(REQUIRES) && !before.contains(line))
                .filter(line -> releasedTypes.contains(typeOf(line)))
                .map(line -> "new: " + line))
        .toList();
  }

  private static List<String> factsOf(Class<?> type) {
    List<String> facts = new ArrayList<>(List.of(" is " + kindOf(type)));
    if (!Modifier.isFinal(type.getModifiers()) && !type.isSealed()) facts.add(" is extensible");
    if (!Modifier.isAbstract(type.getModifiers())) facts.add(" is concrete");
    Stream.concat(
            Stream.ofNullable(type.getGenericSuperclass()), Stream.of(type.getGenericInterfaces()))
        .filter(parent -> parent != Object.class)
        .forEach(parent -> facts.add(" extends " + parent.getTypeName()));
    Stream.<Member[]>of(
            type.getDeclaredConstructors(), type.getDeclaredMethods(), type.getDeclaredFields())
        .flatMap(Stream::of)
        .filter(member -> isVisible(member.getModifiers()) && !member.isSynthetic())
        .forEach(member -> facts.add(" has " + signatureOf(member)));
    for (Method method : type.getMethods()) {
      if (Modifier.isAbstract(method.getModifiers()))
        facts.add(REQUIRES + method.getName() + parametersOf(method));
    }
    if (type.isSealed()) {
      for (Class<?> subtype : type.getPermittedSubclasses())
        facts.add(REQUIRES + "a case for " + subtype.getName());
    }
    return facts;
  }

  private static String signatureOf(Member member) {
    String signature =
        member instanceof Field field
            ? field.toGenericString()
            : ((Executable) member).toGenericString();
    return signature
        .replaceAll("\\b(abstract|default|final|synchronized) ", "")
        .replaceAll("\\b(java\\.lang|java\\.util)\\.(?=[A-Z])", "");
  }

  private static String parametersOf(Method method) {
    return Stream.of(method.getGenericParameterTypes())
        .map(Type::getTypeName)
        .collect(joining(",", "(", ")"));
  }

  private static String kindOf(Class<?> type) {
    if (type.isInterface()) return "an interface";
    if (type.isEnum()) return "an enum";
    return type.isRecord() ? "a record" : "a class";
  }

  private static boolean isPublic(Class<?> type) {
    return isVisible(type.getModifiers())
        && (type.getEnclosingClass() == null || isPublic(type.getEnclosingClass()));
  }

  private static boolean isVisible(int modifiers) {
    return Modifier.isPublic(modifiers) || Modifier.isProtected(modifiers);
  }

  private static String typeOf(String line) {
    return line.substring(0, line.indexOf(' '));
  }
}
