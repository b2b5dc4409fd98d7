package org.psishop.optimizer.methods;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.DoubleStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.psishop.optimizer.Method;
import org.psishop.optimizer.NoisyFunction;
import org.psishop.optimizer.Optimizer;
import org.psishop.optimizer.Problem;
import org.psishop.optimizer.Search;
import org.psishop.optimizer.Variable;

class RaceTest {
  private final List<Double> evaluated = new ArrayList<>();

  @ParameterizedTest
  @ValueSource(ints = {0, 1, 2, 3, 4})
  void theLowestCandidateWinsFromAnyPlaceInTheField(int place) {
    double[] field = {9, 4, 7, 5, 8};
    field[place] = 2;

    // The noise is far larger than the gaps, but all candidates meet the same.
    assertThat(winner((x, random) -> x[0] + 100 * random.nextDouble(), 90, field)).isEqualTo(2);
  }

  @Test
  void eachRoundSharesAnEqualBudgetAmongTheBetterHalf() {
    winner((x, random) -> x[0], 48, 8, 7, 6, 5, 4, 3, 2, 1);

    assertThat(DoubleStream.of(1, 2, 3, 4, 5, 6, 7, 8).mapToObj(this::evaluationsOf))
        .containsExactly(14, 14, 6, 6, 2, 2, 2, 2);
  }

  @Test
  void aLongRoundSpendsItsBudgetExactly() {
    winner((x, random) -> x[0], 5_000, 1, 2);

    assertThat(List.of(evaluationsOf(1), evaluationsOf(2))).containsExactly(2_500, 2_500);
  }

  @Test
  void earlierRoundsStillCountInTheFinal() {
    // Candidate 1 is far ahead in the first round's eight evaluations, and then a little behind.
    NoisyFunction fading = (x, random) -> evaluated.size() <= 8 ? 10 * x[0] : -x[0];

    assertThat(winner(fading, 16, 4, 3, 2, 1)).isEqualTo(1);
  }

  private int evaluationsOf(double candidate) {
    return Collections.frequency(evaluated, candidate);
  }

  private double winner(NoisyFunction function, long budget, double... candidates) {
    List<double[]> field = DoubleStream.of(candidates).mapToObj(x -> new double[] {x}).toList();
    Problem problem =
        Problem.noisy(
            (x, random) -> {
              evaluated.add(x[0]);
              return function.value(x, random);
            },
            Variable.real("x", 0, 10));
    Method race =
        new Method() {
          @Override
          public String name() {
            return "race";
          }

          @Override
          public void minimize(Search search) {
            search.recommend(Race.winner(search, field, budget));
          }
        };
    return Optimizer.using(race).budget(2 * budget).search(problem).best().point()[0];
  }
}
