package library;

import java.math.BigInteger;
import java.security.*;
import java.text.*;
import java.util.*;
import java.util.concurrent.atomic.*;
import java.util.function.*;
import java.util.regex.*;
import org.apache.commons.io.FilenameUtils;
import org.apache.commons.lang.ArrayUtils;
import org.apache.commons.lang.ObjectUtils;
import org.apache.commons.lang.StringEscapeUtils;
import org.apache.commons.lang.builder.*;
import org.apache.commons.lang.math.NumberUtils;

public class Tools {
    enum Size { SMALL, MEDIUM, LARGE }

    static class Book {
        String title;
        int year;
        Book(String title, int year) { this.title = title; this.year = year; }
        String getTitle() { return title; }
        public String toString() { return title; }
    }

    private static List<Book> books() {
        return new ArrayList<>(Arrays.asList(new Book("b", 2001), new Book("a", 2001), new Book("c", 1999)));
    }

    public static String comparators() {
        List<Book> books = books();
        books.sort(Comparator.comparingInt((Book book) -> book.year).reversed().thenComparing(Book::getTitle));
        List<String> names = Arrays.asList("b", null, "A");
        names.sort(Comparator.nullsLast(String.CASE_INSENSITIVE_ORDER));
        return books + " " + names + Collections.min(books, Comparator.comparing(Book::getTitle));
    }

    public static String mapsWithFunctions() {
        Map<Integer, List<String>> byYear = new TreeMap<>();
        Map<String, Integer> counts = new LinkedHashMap<>();
        for (Book book : books()) byYear.computeIfAbsent(book.year, year -> new ArrayList<>()).add(book.title);
        for (String word : "a b a c a".split(" ")) counts.merge(word, 1, Integer::sum);
        counts.computeIfPresent("b", (word, count) -> null);
        counts.replaceAll((word, count) -> count * 10);
        List<Map.Entry<String, Integer>> entries = new ArrayList<>(counts.entrySet());
        entries.sort(Map.Entry.comparingByValue());
        counts.values().removeIf(count -> count > 10);
        StringBuilder out = new StringBuilder();
        byYear.forEach((year, titles) -> out.append(year).append(titles));
        return out + " " + counts + entries;
    }

    public static String optionals() {
        Function<String, Optional<Integer>> length = text -> Optional.ofNullable(text).filter(one -> !one.isEmpty()).map(String::length);
        String out = length.apply("abc") + " " + length.apply("").orElseGet(() -> -1);
        try {
            length.apply(null).orElseThrow(() -> new IllegalStateException("none"));
        } catch (IllegalStateException e) {
            out += e.getMessage();
        }
        return out;
    }

    public static String listIterator() {
        List<String> list = new LinkedList<>(Arrays.asList("a", "b", "c"));
        for (ListIterator<String> i = list.listIterator(); i.hasNext();) {
            String item = i.next();
            if (item.equals("a")) i.remove();
            else if (item.equals("b")) i.add("x");
            else i.set("z");
        }
        Deque<String> stack = new ArrayDeque<>(list);
        stack.push("top");
        return list + stack.pop() + stack.peek() + stack.pollLast() + stack;
    }

    public static String liveViews() {
        Map<String, String> map = new LinkedHashMap<>();
        Collection<String> values = map.values();
        Set<String> keys = Collections.unmodifiableSet(map.keySet());
        map.put("a", "x");
        map.put("b", "x");
        map.put("c", "y");
        Iterator<String> each = values.iterator();
        each.next();
        each.next();
        each.remove();
        return values + " " + keys + values.size();
    }

    public static String enumCollections() {
        Map<Size, Integer> stock = new EnumMap<>(Size.class);
        stock.put(Size.LARGE, 1);
        stock.put(Size.SMALL, 2);
        return stock + " " + EnumSet.of(Size.LARGE, Size.MEDIUM) + EnumSet.allOf(Size.class).size();
    }

    public static String replacements() {
        Matcher matcher = Pattern.compile("\\$\\{(\\w+)}").matcher("Dear ${name}, pay ${sum}.");
        StringBuffer out = new StringBuffer();
        while (matcher.find()) matcher.appendReplacement(out, Matcher.quoteReplacement("$" + matcher.group(1).length()));
        return matcher.appendTail(out).toString();
    }

    public static String digests() throws Exception {
        MessageDigest sha = MessageDigest.getInstance("SHA");
        sha.update("to".getBytes());
        sha.update((byte) 'm');
        String out = new BigInteger(1, sha.digest("cat".getBytes())).toString(16);
        out += " " + Base64.getEncoder().encodeToString(MessageDigest.getInstance("SHA-256").digest());
        out += " " + new String(Base64.getUrlDecoder().decode("Pz8_"), "UTF-8") + sha.getDigestLength();
        try {
            MessageDigest.getInstance("ROT13");
        } catch (NoSuchAlgorithmException e) {
            out += e.getMessage();
        }
        UUID id = UUID.fromString("123E4567-e89b-12d3-a456-426614174000");
        return out + id + id.hashCode() + UUID.randomUUID().toString().length();
    }

    public static String builders() {
        Book book = new Book("a", 1999);
        String out = new ToStringBuilder(book, ToStringStyle.SHORT_PREFIX_STYLE).append("title", (String) null).append("price", 2.0)
            .append("tags", new String[] { "x", null }).append("list", Arrays.asList(1)).toString();
        out += ToStringBuilder.reflectionToString(book, ToStringStyle.SIMPLE_STYLE);
        out += ToStringBuilder.reflectionToString(book, ToStringStyle.MULTI_LINE_STYLE).replaceAll("@\\w+", "");
        out += new HashCodeBuilder(3, 5).append("a").append(7).append(-2L).append(true).append(1.5).append(new int[] { 1, 2 }).toHashCode();
        out += " " + HashCodeBuilder.reflectionHashCode(book) + EqualsBuilder.reflectionEquals(book, new Book("a", 1999));
        return out + new EqualsBuilder().append(1, 1).append("a", null).isEquals() + new CompareToBuilder().append(1, 1).append(null, "b").toComparison();
    }

    public static String classes() throws Exception {
        Object[] values = { "a", 1, true, new Book("a", 1), new ArrayList(), new TreeMap(), new Date(), new StringBuilder().append(1).length() };
        String out = "";
        for (Object value : values) out += value.getClass().getName() + " ";
        try {
            Integer.parseInt("x");
        } catch (RuntimeException e) {
            out += e.getClass().getSimpleName() + " " + e + " ";
        }
        return out + ("a".getClass() == String.class) + Number.class.isInstance(1) + Book.class.isInstance("a") + Book.class.getSuperclass().getName()
            + Exception.class.isAssignableFrom(IllegalStateException.class) + Book.class.toString() + int.class;
    }

    public static String messages() {
        String out = "";
        try { "abc".substring(2, 1); } catch (StringIndexOutOfBoundsException e) { out += e.getMessage(); }
        try { "abc".charAt(5); } catch (IndexOutOfBoundsException e) { out += e; }
        try { new ArrayList().get(0); } catch (IndexOutOfBoundsException e) { out += e; }
        try { Long.parseLong(null); } catch (NumberFormatException e) { out += e.getMessage(); }
        try { Double.parseDouble(" "); } catch (NumberFormatException e) { out += e.getMessage(); }
        try { NumberFormat.getInstance().parse("x"); } catch (ParseException e) { out += e; }
        try { Collections.emptyList().add("a"); } catch (UnsupportedOperationException e) { out += " fixed"; }
        return out;
    }

    public static String collation() {
        List<String> names = Arrays.asList("Zoe", "\u00c9mile", "eve", "Eve", "de la Rue", "Dean", "del Rio", "Ab-c", "Abb");
        Collections.sort(names, Collator.getInstance(Locale.ENGLISH));
        return names.toString();
    }

    public static String priorities() {
        Queue<Integer> queue = new PriorityQueue<>();
        for (int number : new int[] { 5, 1, 8, 3, 9, 2, 7 }) queue.add(number);
        String out = queue + " " + queue.poll() + queue.remove(8) + queue.peek() + queue;
        PriorityQueue<String> byLength = new PriorityQueue<>(Comparator.comparing(String::length));
        byLength.addAll(Arrays.asList("ccc", "b", "a", "dd"));
        while (!byLength.isEmpty()) out += byLength.poll();
        return out;
    }

    public static String composedFunctions() {
        Function<Integer, Integer> twice = number -> number * 2;
        Predicate<String> empty = String::isEmpty;
        IntBinaryOperator larger = Math::max;
        Object date = new Date();
        return twice.andThen(number -> number + "!").apply(2) + twice.compose(Function.<Integer>identity()).apply(4) + empty.negate().and(text -> text.length() < 2).test("a")
            + larger.applyAsInt(1, 2) + (date instanceof Comparable) + Tools.class.getPackage().getName();
    }

    public static String largeFloats() {
        Random random = new Random(1);
        String out = "";
        for (int power = 22; power < 64; power += 3) out += (float) (random.nextDouble() * Math.pow(2, power)) + " " + random.nextDouble() * Math.pow(2, power) + " ";
        return out;
    }

    public static String bundles() {
        ResourceBundle computed = ResourceBundle.getBundle(Tools.class.getPackage().getName() + ".Phrases", Locale.GERMANY);
        String out = computed.getString("hello") + computed.getString("bye") + computed.getLocale() + new TreeSet<>(Collections.list(computed.getKeys()));
        try {
            ResourceBundle.getBundle("library.Phrases", Locale.ROOT).getString("none");
        } catch (MissingResourceException e) {
            out += e.getMessage();
        }
        return out;
    }

    public static String smallUtilities() throws Exception {
        StringJoiner out = new StringJoiner("|", "<", ">");
        for (String text : new String[] { null, "", "12", " 1.5", "C:\\a.b\\it's <\u00e9>\t.tar.gz", "/a.b/c" }) {
            out.add(NumberUtils.toInt(text, -1) + " " + NumberUtils.toDouble(text) + NumberUtils.isDigits(text) + ObjectUtils.defaultIfNull(text, "none"));
            out.add(StringEscapeUtils.escapeXml(text)).add(StringEscapeUtils.escapeJavaScript(text)).add(StringEscapeUtils.escapeSql(text));
            out.add(FilenameUtils.getBaseName(text)).add(FilenameUtils.getExtension(text));
            out.add("" + ArrayUtils.contains(new String[] { "12", null }, text));
        }
        return out + " " + Class.forName("java.util.ArrayList").newInstance() + (Class.forName("library.Tools$Book") == Book.class);
    }

    public static String counters() {
        AtomicInteger count = new AtomicInteger();
        AtomicReference<String> last = new AtomicReference<>("a");
        return count.incrementAndGet() + count.getAndIncrement() + " " + count + last.getAndSet("b") + last.get() + new Random(3).nextInt(50);
    }
}
