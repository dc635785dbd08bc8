// Grade: linear. KMP in the style of the course's template: Scanner in, System.out.print out.
import java.util.Scanner;

public class Linear {
  static int[] readArray(Scanner scanner, int size) {
    int[] values = new int[size];
    for (int i = 0; i < size; i++) values[i] = scanner.nextInt();
    return values;
  }

  static void printMatches(int[] text, int[] pattern) {
    int k = pattern.length;
    int[] border = new int[k + 1];
    border[0] = -1;
    for (int i = 0, j = -1; i < k; border[++i] = ++j) {
      while (j >= 0 && pattern[i] != pattern[j]) j = border[j];
    }
    for (int i = 0, j = 0; i < text.length; i++) {
      while (j >= 0 && text[i] != pattern[j]) j = border[j];
      if (++j == k) {
        System.out.print((i + 1 - k) + " ");
        j = border[k];
      }
    }
  }

  public static void main(String[] arguments) {
    Scanner scanner = new Scanner(System.in);
    for (int cases = scanner.nextInt(); cases > 0; cases--) {
      int n = scanner.nextInt();
      int k = scanner.nextInt();
      printMatches(readArray(scanner, n), readArray(scanner, k));
      System.out.println("DONE");
    }
  }
}
