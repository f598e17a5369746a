package depot;

import java.math.*;
import java.text.*;
import java.util.*;
import java.util.regex.*;
import org.apache.commons.lang.StringUtils;

/** Money, dates and texts as an order system handles them. */
public class Invoices {
  enum State {
    OPEN("o") { State next() { return PAID; } }, PAID("p"), VOID("v");
    final String code;
    State(String code) { this.code = code; }
    State next() { return this; }
    static State of(String code) { for (State one : values()) if (one.code.equals(code)) return one; throw new IllegalArgumentException("No state " + code); }
  }
  static class Money implements Comparable<Money>, Cloneable {
    final long cents;
    Money(long cents) { this.cents = cents; }
    public int compareTo(Money other) { return (int) (cents - other.cents); }
    public boolean equals(Object other) { return other != null && getClass() == other.getClass() && ((Money) other).cents == cents; }
    public int hashCode() { return Long.valueOf(cents).hashCode(); }
    public String toString() { return cents / 100 + "." + (Math.abs(cents % 100) < 10 ? "0" : "") + Math.abs(cents % 100); }
  }
  static class Refused extends Exception { Refused(String why, Throwable cause) { super(why, cause); } }
  static Date day(String text) { try { return new SimpleDateFormat("yyyy-MM-dd").parse(text); } catch (ParseException e) { throw new IllegalStateException(e); } }
  static Calendar calendar(String text) { Calendar calendar = Calendar.getInstance(); calendar.setTime(day(text)); return calendar; }
  static String iso(Calendar calendar) { return new SimpleDateFormat("yyyy-MM-dd HH:mm").format(calendar.getTime()); }
  static String pick(int n) { return "int"; } static String pick(long n) { return "long"; } static String pick(Object n) { return "Object"; } static String pick(char c) { return "char"; }

  public static String vat() { BigDecimal net = new BigDecimal("19.99").multiply(BigDecimal.valueOf(3)); return net.multiply(new BigDecimal("0.075")).setScale(2, BigDecimal.ROUND_HALF_EVEN) + " " + net.negate().abs().movePointRight(2).intValueExact(); }
  public static String instalments() { BigDecimal[] parts = new BigDecimal("100.00").divideAndRemainder(new BigDecimal(3)); try { return "" + BigDecimal.ONE.divide(new BigDecimal(3)); } catch (ArithmeticException e) { return Arrays.toString(parts) + e.getMessage(); } }
  public static String scaleInSets() { List<BigDecimal> all = Arrays.asList(new BigDecimal("2.0"), new BigDecimal("2.00")); return new HashSet<>(all).size() + " " + new TreeSet<>(all).size() + " " + new BigDecimal("600.0").stripTrailingZeros(); }
  public static String interest() { return new BigDecimal("1.05").pow(10, MathContext.DECIMAL32) + " " + BigDecimal.valueOf(0.1 + 0.2) + " " + BigDecimal.valueOf(1e-7) + " " + new BigDecimal("1.50").ulp(); }
  public static String roundedCents() { return Math.round(1.005 * 100) / 100.0 + " " + Math.round(-2.5) + " " + (int) (19.99 * 100) + " " + (long) 2.9f + " " + Math.round(7 / 2); }
  public static String floatTotal() { float total = 0; for (int i = 0; i < 10; i++) total += 0.1; double wide = total; return total + " " + wide + " " + (total == 1); }
  public static String discount() { int price = 199; price *= 0.85; short stock = 10; stock -= 12; byte flags = (byte) 0xf0; flags >>>= 2; return price + " " + stock + " " + flags; }
  public static String percentages() { int done = 0, all = 0; return (double) done / all + " " + 1.0 / all + " " + (int) (0.0 / all) + " " + Math.max(Double.NaN, 1) + " " + -7 / 2 + " " + -7 % 2; }
  public static String currencies() { return NumberFormat.getCurrencyInstance(Locale.US).format(-1234.565) + NumberFormat.getCurrencyInstance(Locale.GERMANY).format(1234.5) + new DecimalFormat("#,##0.00;(#,##0.00)").format(-0.125); }
  public static String parsedAmounts() { try { NumberFormat format = NumberFormat.getInstance(Locale.GERMANY); return format.parse("1.234,50 EUR") + " " + format.parse("12") + " " + format.parse("12,0").doubleValue(); } catch (ParseException e) { return e.getMessage(); } }
  public static String badNumbers() { String out = ""; for (String text : new String[] { " 1", "+1", "1.0", "", null, "2147483648", "007" }) try { out += Integer.parseInt(text); } catch (NumberFormatException e) { out += "!"; } return out + Double.parseDouble(" 1e2d "); }
  public static String money() { List<Money> all = new ArrayList<>(Arrays.asList(new Money(1205), new Money(-350), new Money(7))); Collections.sort(all); return all + " " + all.indexOf(new Money(7)) + Collections.binarySearch(all, new Money(8)); }
  public static String checkDigit() { String number = "79927398713"; int sum = 0; for (int i = number.length() - 1, place = 0; i >= 0; i--, place++) { int digit = number.charAt(i) - '0'; sum += place % 2 == 0 ? digit : digit * 2 % 10 + digit * 2 / 10; } return sum + " " + (char) ('0' + sum % 10); }
  public static String iban() { StringBuilder digits = new StringBuilder(); for (char c : "WEST12345698765432GB82".toCharArray()) digits.append(Character.getNumericValue(c)); return new BigInteger(digits.toString()).mod(BigInteger.valueOf(97)).toString(); }
  public static String endOfMonth() { Calendar due = calendar("2024-01-31"); due.add(Calendar.MONTH, 1); String first = iso(due); due.roll(Calendar.MONTH, -2); due.set(Calendar.DAY_OF_MONTH, due.getActualMaximum(Calendar.DAY_OF_MONTH)); return first + " " + iso(due); }
  public static String daysAcrossSummerTime() { return (day("2024-03-11").getTime() - day("2024-03-09").getTime()) / (24 * 60 * 60 * 1000) + " " + 30 * 24 * 60 * 60 * 1000; }
  public static String workingDays() { Calendar day = calendar("2024-12-20"); for (int left = 5; left > 0;) { day.add(Calendar.DATE, 1); switch (day.get(Calendar.DAY_OF_WEEK)) { case Calendar.SATURDAY: case Calendar.SUNDAY: continue; default: left--; } } return iso(day) + " " + day.get(Calendar.WEEK_OF_YEAR); }
  public static String lenientDates() { SimpleDateFormat format = new SimpleDateFormat("dd.MM.yy"); try { String rolled = format.format(format.parse("31.02.23")); format.setLenient(false); return rolled + format.parse("31.02.23", new ParsePosition(0)) + format.parse("x"); } catch (ParseException e) { return e.getMessage() + e.getErrorOffset(); } }
  public static String sharedDate() { Date start = day("2024-05-01"), alias = start, copy = (Date) start.clone(); alias.setTime(alias.getTime() + 1000); return start.after(copy) + " " + start.compareTo(copy) + " " + copy + " " + new java.sql.Date(copy.getTime()); }
  public static String states() { EnumMap<State, Integer> counts = new EnumMap<>(State.class); counts.put(State.VOID, 1); counts.put(State.of("o").next(), 2); try { State.valueOf("LOST"); } catch (IllegalArgumentException e) { return counts + e.getMessage() + State.OPEN.getDeclaringClass().getSimpleName(); } return ""; }
  public static String csv() { return Arrays.toString("a,,b,,".split(",")) + Arrays.toString("a,,b,,".split(",", -1)) + Arrays.toString("a|b".split("|")) + Arrays.toString("a.b".split("\\.")) + ",".split(",").length + "".split(",").length + Arrays.toString(" a b".split(" ")) + Arrays.toString("a=b=c".split("=", 2)) + Arrays.toString("a]b\\c".split("\\\\")); }
  public static String quotedCsv() { return Arrays.toString("1,\"a,b\",c".split(",(?=(?:[^\"]*\"[^\"]*\")*[^\"]*$)")); }
  public static String replacements() { return "a  b".replaceAll("\\s+", "_") + "abc".replaceAll("", "-") + "abc".replaceAll("b*", "-") + "a.b".replaceAll("\\.", "\\\\") + "price".replaceAll("(p)(r)", "$2$1") + "a$b".replace("$", "$$"); }
  public static String placeholders() { Matcher matcher = Pattern.compile("\\$\\{(\\w+)}").matcher("Dear ${name}, ${sum}"); StringBuffer out = new StringBuffer(); while (matcher.find()) matcher.appendReplacement(out, Matcher.quoteReplacement("$" + matcher.group(1).toUpperCase())); return matcher.appendTail(out).toString(); }
  public static String masked() { return "4111111111111111".replaceAll("\\d(?=\\d{4})", "*") + "orderLineId".replaceAll("([a-z])([A-Z])", "$1 $2") + "a@b.de\n".matches("\\S+@\\S+"); }
  public static String columns() { return String.format("%-8s|%,10.2f|%05d|%3$x|%%|%b|%c|%tF", "ab", 12345.678, 42, null, 'x', day("2024-02-03")); }
  public static String quotesInMessages() { return MessageFormat.format("It''s {0} of {1}, '{2}' {3} can't {0}", 1000, "x", "y"); }
  public static String padding() { return StringUtils.leftPad("7", 5, '0') + StringUtils.abbreviate("A long description", 9) + StringUtils.capitalize("élan") + StringUtils.join(new Object[] { 1, null, 2.0 }, "-") + StringUtils.defaultString(null) + StringUtils.isNumeric(""); }
  public static String charArithmetic() { char row = 'A'; row += 2; int next = row + 1; return row + 1 + " " + row + 1 + (char) next + (true ? row : 0) + (true ? row : next) + new StringBuffer('x').length(); }
  public static String overloads() { Integer boxed = 1; short small = 1; return pick(small) + pick(boxed) + pick('a' + 1) + pick(1L) + pick(1.0) + pick("a".charAt(0)); }
  public static String nullInTernary() { Map<String, Integer> stock = new HashMap<>(); try { Integer left = stock.isEmpty() ? stock.get("a") : 0; return "" + left; } catch (NullPointerException e) { return "unboxed"; } }
  public static String wrapped() { try { try { Long.parseLong("x"); return ""; } catch (NumberFormatException e) { throw new Refused("Bad id", e); } finally { new Money(1).toString(); } } catch (Refused e) { return e + " " + e.getCause(); } }
  public static String tokens() { StringTokenizer tokens = new StringTokenizer("a;;b c", "; "); String out = "" + tokens.countTokens(); while (tokens.hasMoreTokens()) out += tokens.nextToken(); try { tokens.nextToken(); } catch (NoSuchElementException e) { out += "!"; } return out; }
  public static String trailingComma() { StringBuilder out = new StringBuilder(); for (int id : new int[] { 1, 2 }) out.append(id).append(", "); out.setLength(out.length() - 2); return out.insert(0, '(').append(')').append((Object) null).append(1.0f).toString(); }
  public static String paging() { int rows = 41, size = 10; return (int) Math.ceil(rows / size) + " " + (int) Math.ceil(rows / (double) size) + " " + Math.floorMod(-1, size) + " " + Math.addExact(rows, size); }
  public static String bytesAsHex() { StringBuffer out = new StringBuffer(); for (byte b : "é€".getBytes(java.nio.charset.StandardCharsets.UTF_8)) out.append(Integer.toHexString(b)).append('/').append(Integer.toString((b & 0xff) + 0x100, 16).substring(1)); return out.toString(); }
  public static String matrix() { double[][] totals = new double[2][3]; totals[1][2] += 4; double[][] copy = totals.clone(); copy[1][0]++; return Arrays.deepToString(totals); }
  public static String sortedNames() { List<String> names = new ArrayList<>(Arrays.asList("Zoë", "de Vries", "Émile", "adam", "Devon", "O'Neil", "Oakley", "10", "9")); Collections.sort(names, Collator.getInstance(Locale.US)); return names.toString(); }
  public static String durations() { return java.util.concurrent.TimeUnit.MILLISECONDS.toMinutes(125000) + " " + java.util.concurrent.TimeUnit.DAYS.toMillis(2); }
  public static String flags() { return Boolean.valueOf("TRUE") + " " + Boolean.parseBoolean("yes") + " " + Boolean.TRUE.equals(null) + " " + "Y".equalsIgnoreCase("y") + " " + "a".compareTo("B") + " " + Character.valueOf('a').equals("a"); }
  public static String rotated() { List<Integer> all = new ArrayList<>(Arrays.asList(1, 2, 3, 4)); Collections.rotate(all, 1); int[] part = { 5, 3, 1, 0 }; Arrays.sort(part, 0, 3); return all + Arrays.toString(part); }
}
