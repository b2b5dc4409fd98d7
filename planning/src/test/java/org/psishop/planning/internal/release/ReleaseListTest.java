package org.psishop.planning.internal.release;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;
import static org.psishop.planning.internal.release.Fixtures.file;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.psishop.policy.LumsCor;
import org.psishop.policy.Policy;
import org.psishop.policy.Urgency;
import org.psishop.scenarios.internal.source.ShopTime;

/** Makes release lists under urgency and LUMS COR. */
class ReleaseListTest {
  private static final String HEADER = "order,product,due,released\n";
  private static final Policy URGENCY =
      Policy.onArrival(2).withUrgency(new Urgency(Map.of(), 4, 1, List.of(0.3, 0.8, 0.4)));

  @Test
  void urgencyListsAllThatIsWorthStartingAndAsksForALiveList() {
    ReleaseList list = list("", URGENCY, "1,Housing,90,\n2,Housing,95,\n3,Housing,2000,\n");

    assertThat(list.orders())
        .extracting(ReleaseList.Decision::explanation)
        .containsExactly("", "", "not urgent yet");
    assertThat(list.betweenLists()).contains("live list", "release_at");
  }

  @Test
  void urgencyKeepsToCapsAndReleaseTimes() {
    ReleaseList list =
        list("release_every,8", URGENCY.withShopCap(1), "1,Housing,90,\n2,Housing,95,\n");

    assertThat(list.orders())
        .extracting(ReleaseList.Decision::reason, ReleaseList.Decision::until)
        .containsExactly(
            tuple(ReleaseList.Reason.RELEASE_TIME, new ShopTime.OnClock(104.0)),
            tuple(ReleaseList.Reason.SHOP_CAP, null));
    assertThat(list.betweenLists()).isNull();
  }

  @Test
  void lumsCorNamesTheCentreWhoseNormIsFull() {
    Policy policy = Policy.onArrival(2).withLumsCor(new LumsCor(12, 4, 0));

    ReleaseList list = list("", policy, "1,Housing,110,yes\n2,Housing,120,\n3,Bracket,130,\n");

    assertThat(list.orders())
        .extracting(ReleaseList.Decision::explanation)
        .containsExactly("the norm at Mill: it would bring the corrected load to 17, norm 12", "");
  }

  private static ReleaseList list(String setting, Policy policy, String rows) {
    return DailyRelease.decide(
        Fixtures.reader()
            .readOpen(
                Fixtures.bundle(
                    file("products.csv", Fixtures.PRODUCTS),
                    file("settings.csv", "setting,value\ntime_unit,period\n" + setting)),
                file("open.csv", HEADER + rows),
                "100"),
        policy);
  }
}
