package office;

import java.util.*;

public class Arithmetic {
    static final int MINUTE = 60 * 1000;
    static int calls;
    static int next() { return ++calls; }
    static class Account { long cents; byte level; float rate; char grade = 'a'; Integer visits = 0; String note; }
    static Account shared = new Account();
    static Account account() { calls++; return shared; }

    public static String averages() { int[] marks = { 7, 8, 8 }; int sum = 0; for (int m : marks) sum += m; return sum / marks.length + " " + (double) sum / marks.length + " " + (float) sum / marks.length; }
    public static String percentages() { int done = 1, all = 3; return done * 100 / all + " " + done / all * 100 + " " + Math.round(done * 100f / all) + " " + (int) (done * 100.0 / all + 0.5); }
    public static String negativeRemainders() { int a = -7, b = 7, c = -14; return a % 3 + " " + b % -3 + " " + c % 7 + " " + a / 2 + " " + -7.5 % 2 + " " + 1.0 / (c % 7); }
    public static String divisionByZero() { int none = 0; try { return "" + 5 % none; } catch (ArithmeticException e) { return e + " " + 5.0 / none + " " + -5f / none + " " + 0.0 / none; } }
    public static String narrowingCasts() { double big = 1e10; long wide = 5000000000L; return (int) big + " " + (int) -big + " " + (int) wide + " " + (short) 70000 + " " + (byte) 3.9e3 + " " + (int) (char) -1 + " " + (long) -2.9 + " " + (char) 65.7; }
    public static String floatsAndDoubles() { float f = 0.1f; double d = f; return f + " " + d + " " + (f == 0.1) + " " + (float) 0.1 + " " + f * 3 + " " + f * 3.0 + " " + (f + 1) + " " + 16777217 * 1f + " " + 1e7f; }
    public static String negativeZero() { int zero = 0; double d = -zero; return d + " " + -0.0 + " " + 0 * -1 + " " + 1.0 / (zero * -1) + " " + (double) (int) -0.4 + " " + (double) (-1 / 2); }
    public static String limits() { int most = Integer.MAX_VALUE; return (Integer.MAX_VALUE + 1) + " " + -Integer.MIN_VALUE + " " + most * 2 + " " + (most + 1L) + " " + (2000000000 + 2000000000) + " " + -2147483648; }
    public static String shifts() { int n = -17; return (n >> 2) + " " + (n >>> 28) + " " + (1 << 33) + " " + (1 << 31) + " " + (1L << 33) + " " + (n << 2L) + " " + ((byte) n >>> 4) + " " + (1 << -1); }
    public static String longBits() { long flags = 1L << 40 | 5; flags &= ~4L; flags ^= 2; return flags + " " + (flags >> 38) + " " + (-1L >>> 12) + " " + (flags & 0xFFFFFFFFL) + " " + ~flags + " " + (-8L >> 1); }
    public static String addressAsNumber() { long ip = 0; for (String part : "192.168.1.20".split("\\.")) ip = ip << 8 | Integer.parseInt(part); return ip + " " + (ip >> 24 & 255) + " " + (int) ip; }
    public static String durations() { long millis = 93784005L; return millis / 86400000 + "d" + millis / 3600000 % 24 + "h" + millis / MINUTE % 60 + "m" + millis % 1000 + " " + 25 * 24 * 60 * MINUTE; }
    public static String fileSize() { long bytes = 3L * 1024 * 1024 * 1024 + 5; return bytes / (1024 * 1024) + " " + bytes / 1024f + " " + bytes / 1e9 + " " + (float) bytes; }
    public static String increments() { int i = 5; int a = i++ + ++i; int b = i-- - --i; i = i++; return a + " " + b + " " + i; }
    public static String smallIncrements() { byte b = 127; short s = -32768; char c = 'y'; float f = 0.1f; return b++ + " " + b + " " + s-- + " " + s + " " + c++ + ++c + " " + f++ + " " + f; }
    public static String boxedIncrements() { Integer n = 1; Long total = 10L; Double d = 0.1; n++; n += 2; total -= n; return n++ + " " + --n + " " + total + " " + d++ + " " + d; }
    public static String compoundWithEffects() { calls = 0; shared = new Account(); account().level += 200; account().cents *= 1.5; account().grade++; account().visits++; account().note += "x"; return calls + " " + shared.level + shared.grade + shared.visits + shared.note; }
    public static String compoundOnElements() { calls = 0; int[] n = { 1, 2, 3, 4 }; char[] c = { 'a', 'b', 'c', 'd' }; n[next()] *= 5; c[next()] += 1; n[next()] /= 2; return Arrays.toString(n) + new String(c) + calls; }
    public static String compoundReadsFirst() { int x = 1; x += x = 5; int y = 2; y *= y++ + 1; int z = 10; z -= 3 - 2; z /= 2 + 1; return x + " " + y + " " + z; }
    public static String conditionalTypes() { boolean yes = true; int n = 66; return (yes ? 1 : 2.0) + " " + (yes ? 'A' : 0) + " " + (yes ? 'A' : n) + " " + (yes ? 65 : 'B') + " " + (yes ? Integer.valueOf(1) : Double.valueOf(2)) + " " + (yes ? 1L : 2f); }
    public static String conditionalOfTextOrNumber() { double price = 4; return "Price: " + (price == 0 ? "free" : price) + " " + (price > 9 ? null : price); }
    public static String characters() { char c = 'a'; c *= 1; int code = c; return (char) (c + 25) + " " + (c + 1) + " " + +c + " " + (c > 96) + " " + (c == 97) + " " + (char) (code - 32) + " " + ('z' - c) / 5 + " " + (c ^ ' ') + " " + (double) c; }
    public static String checkDigit() { String number = "79927398713"; int sum = 0; boolean twice = false; for (int i = number.length() - 1; i >= 0; i--) { int d = number.charAt(i) - '0'; if (twice && (d *= 2) > 9) d -= 9; sum += d; twice = !twice; } return sum + " " + (sum % 10 == 0); }
    public static String rollingHash() { int h = 7; for (char c : "a rather long key".toCharArray()) h = 31 * h + c; int g = 5381; for (byte b : new byte[] { 100, -3, 55, 9, 77, 120 }) g = (g << 5) + g + b; return h + " " + g + " " + Math.abs(h % 16); }
    public static String hexDigits() { StringBuffer out = new StringBuffer(); for (byte b : new byte[] { -128, 15, 127 }) out.append("0123456789abcdef".charAt(b >> 4 & 0xf)).append(Integer.toHexString(b & 0x0f)); return out.toString(); }
    public static String literals() { return 0777 + " " + 0xFFFFFFFF + " " + 0xFFFFFFFFL + " " + 1_000L + " " + 1e3 + " " + .5f + " " + 1d + " " + 1.e-4 + " " + 00 + " " + (int) '\177' + (int) '\0' + (int) '\''; }
    public static String booleanOperators() { calls = 0; boolean a = false & next() > 0, b = true | next() > 0, c = a ^ b; a |= c; b &= next() < 0; c ^= true; return "" + a + b + c + calls + (a == b) + (a != c); }
    public static String notANumber() { double n = Double.NaN; return (n == n) + " " + (n != n) + " " + (n == Double.NaN) + " " + !(n < 1) + " " + (long) n + " " + Double.valueOf(n).equals(n); }
    public static String mixedComparisons() { long id = 7; Integer boxed = 7; float f = 7; Long other = 7L; return (id == boxed) + " " + (f == id) + " " + other.equals(7) + " " + other.equals(id) + " " + boxed.equals(other) + " " + (16777217 == 16777216f); }
    public static String interest() { double balance = 1000; float rate = 0.035f; for (int year = 0; year < 3; year++) balance *= 1 + rate; int whole = 1000; whole *= 1 + rate; long cents = 199; cents /= 2.0; return balance + " " + whole + " " + cents; }
    public static String implicitWidening() { double d = 5; float f = 'a'; long l = 'b'; double half = 1 / 2; double[] all = { 1, 2L, 'c' }; return d + " " + f + " " + l + " " + half + " " + all[2]; }
    public static String hashOfFields() { long id = -123456789012L; double price = 19.99; long temp = Double.doubleToLongBits(price); int result = 31 + (int) (id ^ (id >>> 32)); return result + " " + (31 * result + (int) (temp ^ (temp >>> 32))) + " " + Float.floatToIntBits(2.5f); }
    public static String fibonacci() { long a = 0, b = 1; for (int i = 0; i < 90; i++) { long next = a + b; a = b; b = next; } return "" + a; }
    public static String precedence() { int a = 6, b = 3; return (a - -b) + " " + (a - (b - 1)) + " " + (a & 1 | b << 1) + " " + -(-a) + " " + ~a + " " + (a > b == b > a) + " " + (a / (b / 2)) + " " + (a = b = 2) + a; }
}
