// Grade: exercise, by hard/all-equal. The exercise's own method, O(n + kp) for p candidates.
import java.util.Scanner;
import java.util.stream.IntStream;

public class RabinKarp {
  static final int BASE = 1021;
  static final int MASK = (1 << 15) - 1;

  static boolean matchesAt(int[] text, int start, int[] pattern) {
    for (int j = 0; j < pattern.length; j++) {
      if (text[start + j] != pattern[j]) return false;
    }
    return true;
  }

  public static void main(String[] arguments) {
    Scanner scanner = new Scanner(System.in);
    for (int cases = scanner.nextInt(); cases > 0; cases--) {
      int n = scanner.nextInt();
      int k = scanner.nextInt();
      int[] text = IntStream.range(0, n).map(i -> scanner.nextInt()).toArray();
      int[] pattern = IntStream.range(0, k).map(i -> scanner.nextInt()).toArray();
      int target = 0;
      int weight = 1;
      for (int value : pattern) {
        target = (target * BASE + value) & MASK;
        weight = (weight * BASE) & MASK;
      }
      for (int end = 0, hash = 0; end < n; end++) {
        hash = (hash * BASE + text[end] - (end < k ? 0 : text[end - k] * weight)) & MASK;
        int start = end + 1 - k;
        if (start >= 0 && hash == target && matchesAt(text, start, pattern)) {
          System.out.print(start + " ");
        }
      }
      System.out.println("DONE");
    }
  }
}
