package dev.segbridge.camera;

import java.util.stream.IntStream;

/** Solves linear equations that have more rows than unknowns. */
final class LeastSquares {
  /** The normal equations, each with its right side in the last place. */
  private final double[][] rows;

  /** Each unknown is drawn towards its guess with this weight, so there is always a solution. */
  LeastSquares(double[] guess, double weight) {
    rows = new double[guess.length][guess.length + 1];
    for (int row = 0; row < guess.length; row++) {
      rows[row][row] = weight;
      rows[row][guess.length] = weight * guess[row];
    }
  }

  void add(double result, double... factors) {
    for (int row = 0; row < rows.length; row++) {
      for (int column = 0; column < rows.length; column++) {
        rows[row][column] += factors[row] * factors[column];
      }
      rows[row][rows.length] += factors[row] * result;
    }
  }

  /** The matrix is positive definite, so the elimination needs no pivoting. */
  double[] solve() {
    int count = rows.length;
    for (int pivot = 0; pivot < count; pivot++) {
      for (int row = 0; row < count; row++) {
        double factor = row == pivot ? 0 : rows[row][pivot] / rows[pivot][pivot];
        for (int column = pivot; column <= count; column++) {
          rows[row][column] -= factor * rows[pivot][column];
        }
      }
    }
    return IntStream.range(0, count)
        .mapToDouble(row -> rows[row][count] / rows[row][row])
        .toArray();
  }
}
