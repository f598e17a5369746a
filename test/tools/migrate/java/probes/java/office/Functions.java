package office;

import java.util.*;
import java.util.concurrent.Callable;
import java.util.function.*;

public class Functions {
    static class Person {
        final String name; private final int age; private double salary;
        Person(String name) { this(name, 0, 0); }
        Person(String name, int age, double salary) { this.name = name; this.age = age; this.salary = salary; }
        public String getName() { return name; }
        public int getAge() { return age; }
        public double getSalary() { return salary; }
        public void setSalary(double salary) { this.salary = salary; }
        boolean isAdult() { return age >= 18; }
        static int byAge(Person a, Person b) { return a.age - b.age; }
        Supplier<String> greeter() { return () -> "Hello " + name + this.age; }
        public String toString() { return name; }
    }
    interface Rule { boolean allows(Person p); }
    interface Mapper<A, B> { B map(A value); }
    interface Priced { double getPrice(); }
    interface Discount { int apply(int cents); default int twice(int cents) { return apply(apply(cents)); } }
    static class IsShort implements Predicate<String> { public boolean test(String s) { return s.length() < 2; } }

    static int made;
    static List<Person> staff() { return new ArrayList<>(Arrays.asList(new Person("Cy", 40, 3), new Person("Al", 17, 1), new Person("Bo", 40, 2))); }
    static StringBuilder builder() { made++; return new StringBuilder(); }
    static <A, B> List<B> mapAll(List<A> values, Mapper<A, B> mapper) { List<B> out = new ArrayList<>(); for (A v : values) out.add(mapper.map(v)); return out; }
    static <T> List<T> select(Collection<T> values, Predicate<? super T> test) { List<T> out = new ArrayList<>(); for (T v : values) if (test.test(v)) out.add(v); return out; }
    static <T, R> R with(T value, Function<T, R> f) { return f.apply(value); }
    static String run(Runnable r) { r.run(); return "runnable"; }
    static String run(Rule r) { return "rule " + r.allows(new Person("x")); }
    static int count(Map<String, List<String>> groups) { return groups.size(); }

    public static String sortByLambda() { List<Person> all = staff(); all.sort((a, b) -> b.getName().compareTo(a.getName())); return all.toString(); }
    public static String sortByTypedLambda() { List<Person> all = staff(); Collections.sort(all, (Person a, Person b) -> { if (a.age != b.age) return a.age < b.age ? -1 : 1; return a.name.compareTo(b.name); }); return all.toString(); }
    public static String sortByStaticReference() { Person[] all = staff().toArray(new Person[0]); Arrays.sort(all, Person::byAge); return Arrays.toString(all); }
    public static String sortByKey() { List<Person> all = staff(); all.sort(Comparator.comparing(Person::getName)); String out = "" + all; all.sort(Comparator.comparing(p -> p.getSalary())); return out + all; }
    public static String sortByKeys() { List<Person> all = staff(); all.sort(Comparator.comparingInt(Person::getAge).reversed().thenComparing(Person::getName)); return all.toString(); }
    public static String sortByInstanceReference() { List<String> all = Arrays.asList("b", "C", "a"); all.sort(String::compareToIgnoreCase); String out = "" + all; all.sort(Comparator.<String>naturalOrder().reversed()); return out + all; }
    public static String sortWithNulls() { List<String> all = Arrays.asList("b", null, "a"); all.sort(Comparator.nullsLast(Comparator.naturalOrder())); return all.toString(); }
    public static String sortEntries() { Map<String, Integer> m = new TreeMap<>(); m.put("a", 2); m.put("b", 1); List<Map.Entry<String, Integer>> all = new ArrayList<>(m.entrySet()); all.sort(Map.Entry.comparingByValue()); return all + " " + Collections.max(all, (x, y) -> x.getValue() - y.getValue()).getKey(); }
    public static String treeWithLambda() { Set<String> s = new TreeSet<>((a, b) -> a.length() - b.length()); s.addAll(Arrays.asList("ccc", "a", "b")); Map<Person, Integer> m = new TreeMap<>(Comparator.comparing(Person::getName)); for (Person p : staff()) m.put(p, p.age); return s + " " + m; }
    public static String forEachAndRemoveIf() { List<Person> all = staff(); all.removeIf(p -> !p.isAdult()); all.forEach(p -> p.setSalary(p.getSalary() * 2)); StringBuilder out = new StringBuilder(); all.forEach(p -> out.append(p.getSalary())); all.forEach(out::append); return out.toString(); }
    public static String replaceAll() { List<String> all = Arrays.asList(" a", "b "); all.replaceAll(String::trim); all.replaceAll(s -> s + s); return all.toString(); }
    public static String grouping() { Map<Integer, List<String>> byAge = new TreeMap<>(); for (Person p : staff()) byAge.computeIfAbsent(p.getAge(), k -> new ArrayList<>()).add(p.name); return byAge.toString(); }
    public static String counting() { Map<String, Integer> n = new TreeMap<>(); for (String w : "a b a".split(" ")) n.merge(w, 1, Integer::sum); n.compute("b", (k, v) -> v == null ? 1 : v + 10); n.computeIfPresent("a", (k, v) -> v > 5 ? v : null); n.putIfAbsent("c", 0); return n.toString(); }
    public static String totals() { Map<String, Double> sums = new LinkedHashMap<>(); for (Person p : staff()) sums.merge(p.isAdult() ? "adult" : "minor", p.getSalary(), Double::sum); StringBuilder out = new StringBuilder(); sums.forEach((k, v) -> out.append(k + "=" + v + ";")); return out.toString(); }
    public static String removeEntries() { Map<String, Integer> m = new TreeMap<>(); m.put("a", 0); m.put("b", 1); m.put("c", 2); m.values().removeIf(v -> v == 0); m.entrySet().removeIf(e -> e.getValue() > 1); return m.toString(); }
    public static String standardInterfaces() { Function<Integer, Double> half = n -> n / 2.0; BiFunction<Integer, Integer, Integer> div = (a, b) -> a / b; Supplier<List<String>> fresh = ArrayList::new; UnaryOperator<String> shout = String::toUpperCase; BinaryOperator<Long> most = Math::max; return half.apply(4) + " " + div.apply(7, 2) + fresh.get() + shout.apply("a") + most.apply(1L, 2L); }
    public static String composition() { Function<Integer, Integer> inc = n -> n + 1; Predicate<String> empty = String::isEmpty; return inc.andThen(n -> n * 2).apply(3) + " " + inc.compose(inc).apply(0) + " " + empty.negate().and(s -> s.startsWith("a")).test("ab") + Function.<String>identity().apply("!"); }
    public static String currying() { Function<Integer, Function<Integer, Integer>> add = a -> b -> a + b; return "" + add.apply(1).apply(2); }
    public static String constructors() { Function<String, Person> make = Person::new; IntFunction<int[]> array = int[]::new; return make.apply("Di") + " " + array.apply(2).length; }
    public static String ownInterface() { Rule adult = Person::isAdult, any = p -> true; Person al = staff().get(1); return adult.allows(al) + " " + any.allows(al); }
    public static String ownGenericInterface() { List<Integer> lengths = mapAll(staff(), p -> p.getName().length()); return lengths + " " + mapAll(staff(), Person::getSalary) + mapAll(Arrays.asList("4"), Integer::parseInt).get(0) / 3; }
    public static String ownGenericMethod() { return select(staff(), p -> p.getAge() > 20) + " " + with("abc", s -> s.length()) / 2 + with(2, n -> { double d = n; return d * 2; }); }
    public static String ownGetter() { double base = 2; Priced p = () -> base * 2; return "" + p.getPrice(); }
    public static String ownDefaultMethod() { Discount d = cents -> cents - 10; return "" + d.twice(100); }
    public static String classAsFunction() { List<String> all = new ArrayList<>(Arrays.asList("a", "bb", "ccc")); all.removeIf(new IsShort()); all.removeIf(new Predicate<String>() { public boolean test(String s) { return s.length() > 2; } }); return all + " " + new IsShort().test("x"); }
    public static String overloadsByShape() { return run(() -> made++) + " " + run(p -> p.age == 0); }
    public static String thisInLambda() { return staff().get(0).greeter().get(); }
    public static String receiverOnce() { made = 0; Consumer<String> add = builder()::append; add.accept("a"); add.accept("b"); return "" + made; }
    public static String capturedInLoop() { List<Supplier<Integer>> all = new ArrayList<>(); for (int i = 0; i < 3; i++) { int n = i; all.add(() -> n * n); } String out = ""; for (Supplier<Integer> s : all) out += s.get(); return out; }
    public static String tableOfActions() { Map<String, BinaryOperator<Integer>> ops = new LinkedHashMap<>(); ops.put("+", (a, b) -> a + b); ops.put("/", (a, b) -> a / b); return ops.get("+").apply(7, 2) + " " + ops.get("/").apply(7, 2); }
    public static String chosenLambda() { boolean up = false; Comparator<String> order = up ? (a, b) -> a.compareTo(b) : (a, b) -> b.compareTo(a); return "" + order.compare("a", "b") + ((Supplier<String>) () -> "!").get(); }
    public static String callable() throws Exception { Callable<String> task = () -> { try { return "" + Integer.parseInt("x"); } catch (NumberFormatException e) { return "bad"; } }; return task.call(); }
    public static String optionals() { Optional<Person> first = Optional.of(staff().get(0)); return first.map(Person::getName).map(n -> n.length()).orElse(0) + " " + first.filter(p -> p.age < 9).isPresent() + first.map(p -> p.getSalary()).orElseGet(() -> 0.0); }
    public static String diamondsAsArguments() { Map<String, List<String>> m = new HashMap<>(); m.put("a", new ArrayList<>()); m.put("b", Collections.emptyList()); m.get("a").add("x"); List<String> none = made < 0 ? new ArrayList<>() : Collections.emptyList(); return count(new HashMap<>()) + " " + count(m) + m.get("a").get(0).length() + none; }
    public static String wildcards() { List<? extends Number> some = Arrays.asList(1, 2); List<? super Integer> sink = new ArrayList<Number>(); List<?> any = some; double sum = 0; for (Number n : some) sum += n.doubleValue(); sink.add(3); return sum + " " + sink + any.get(0); }
}
