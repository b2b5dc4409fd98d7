package org.psishop.planning.internal.release;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;
import static org.psishop.planning.internal.release.Fixtures.file;

import java.time.LocalDate;
import java.time.LocalDateTime;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.psishop.policy.Policy;
import org.psishop.policy.ProductSettings;
import org.psishop.scenarios.internal.orders.OpenOrders;
import org.psishop.scenarios.internal.source.ShopTime;

class ReleaseTimesInTheListTest {
  private static final Policy POLICY =
      Policy.of(List.of(ProductSettings.of(5, 12.9), ProductSettings.of(5, 12.9)));

  /** Within their lead from 09:06 on Monday, from 09:06 on Tuesday, and long ago. */
  private static final String OPEN =
      "order,product,due\n1,Bracket,2026-07-06\n2,Bracket,2026-07-07\n3,Housing,2026-07-01\n";

  @Test
  void aMinuteLaterTheListIsTheSame() {
    for (String setting : List.of("", "release_at,Mon-Fri 08:00"))
      assertThat(list(setting, "2026-07-06 08:01").orders())
          .isEqualTo(list(setting, "2026-07-06 08:00").orders());
    assertThat(list("", "2026-07-06 08:00").orders().get(1).until())
        .isEqualTo(new ShopTime.At(LocalDateTime.of(2026, 7, 6, 9, 6)));
  }

  @Test
  void anOrderThatIsTooEarlyWaitsUntilTheReleaseTimeAfterThat() {
    assertThat(list("release_at,06:00", "2026-07-06 05:30").orders())
        .extracting(ReleaseList.Decision::release, ReleaseList.Decision::until)
        .containsExactly(
            tuple(true, null),
            tuple(false, new ShopTime.At(LocalDateTime.of(2026, 7, 7, 6, 0))),
            tuple(false, new ShopTime.At(LocalDateTime.of(2026, 7, 8, 6, 0))));
  }

  @ParameterizedTest
  @ValueSource(strings = {"release_at,Mon-Fri 06:00", "release_every,1 day"})
  void betweenReleaseTimesTheListIsForTheNext(String setting) {
    ReleaseList list = list(setting, "2026-07-06 14:00");

    assertThat(list.nextRelease()).isEqualTo(new ShopTime.At(LocalDateTime.of(2026, 7, 7, 6, 0)));
    assertThat(list.orders())
        .extracting(ReleaseList.Decision::reason)
        .containsExactly(
            ReleaseList.Reason.RELEASE_TIME,
            ReleaseList.Reason.RELEASE_TIME,
            ReleaseList.Reason.TOO_EARLY);
  }

  @Test
  void intervalsCountFromTheScenariosFirstDay() {
    OpenOrders open = open("release_every,2 days", "2026-07-06 06:00");

    assertThat(
            DailyRelease.decide(open, POLICY, LocalDate.of(2026, 7, 2)).orders().get(0).release())
        .isTrue();
    assertThat(DailyRelease.decide(open, POLICY, LocalDate.of(2026, 7, 3)).orders().get(0).until())
        .isEqualTo(new ShopTime.At(LocalDateTime.of(2026, 7, 7, 6, 0)));
  }

  private static ReleaseList list(String setting, String now) {
    return DailyRelease.decide(open(setting, now), POLICY);
  }

  private static OpenOrders open(String setting, String now) {
    return Fixtures.reader()
        .readOpen(
            Fixtures.bundle(
                file("products.csv", Fixtures.PRODUCTS),
                file(
                    "settings.csv",
                    "setting,value\ntime_unit,hour\nhours,Mon-Fri 06:00-22:00\n" + setting)),
            file("open.csv", OPEN),
            now);
  }
}
