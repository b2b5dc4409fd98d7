package org.psishop.scenarios.internal.source;

import static java.util.Objects.requireNonNullElse;
import static java.util.stream.Collectors.toMap;

import java.time.LocalDate;
import java.time.ZoneId;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.psishop.policy.DispatchRule;
import org.psishop.scenario.Caveats;
import org.psishop.scenario.Scenario;
import org.psishop.shop.ReleaseTimes;
import org.psishop.shop.ShopCalendar;
import org.psishop.shop.Unit;
import org.psishop.shop.WeeklyHours;
import org.psishop.tables.internal.columns.Column;
import org.psishop.tables.internal.columns.NumberRange;
import org.psishop.tables.internal.columns.Row;
import org.psishop.tables.internal.columns.Table;
import org.psishop.tables.internal.values.BadValue;
import org.psishop.tables.internal.values.Dates;
import org.psishop.tables.internal.values.Dialect;
import org.psishop.tables.internal.values.Numbers;
import org.psishop.tables.internal.values.TimeZones;
import org.psishop.text.internal.Formats;
import org.psishop.text.internal.Names;

/** Reads the settings table, and applies the settings that the caller gave on top of it. */
public final class SettingsTable {
  private static final List<String> NAMES =
      List.of(
          "time_unit",
          "horizon",
          "warmup",
          "arrivals",
          "hours",
          "closed",
          "date_order",
          "decimal",
          "serial_dates",
          "encoding",
          "skip_bad_rows",
          "dispatch",
          "release_at",
          "release_every",
          "fit",
          "time_zone",
          "source_time_zone",
          "source_time_unit",
          "source_time_per",
          "source",
          "history",
          "unit_value",
          "holding_rate",
          "late_factor");

  /** What is assumed of a shop whose order list is all that is known. */
  public static final String USUAL_HOURS = "Mon-Fri 08:00-16:00";

  /** The values of the settings source and history that mark a guess. */
  public static final String OTHER_SYSTEM = "other";

  public static final String OPEN_ORDERS_ONLY = "open orders";

  private static final List<String> RELEASE_TIMES = List.of("release_at", "release_every");
  private static final Set<String> ANY_MOMENT = Set.of("any", "anymoment", "anytime", "none");
  private static final int LONGEST_CLOSURE = 366;

  private final Map<String, List<Row>> rows = new HashMap<>();

  public final @Nullable Double horizon;
  public final @Nullable Double warmup;
  public final @Nullable Boolean poisson;
  public final boolean skipBadRows;
  public final Caveats.@Nullable Fit fit;
  public final CostRules costs;

  /** The system whose order list the tables were made from, as {@link Caveats#source}. */
  public final @Nullable String source;

  /** The unit of an order list's bare times, if a setting gives it. */
  public final @Nullable String sourceTimeUnit;

  public final TimeZones zones;
  public final @Nullable Boolean sourceTimesArePerPiece;
  private final boolean hasOnlyOpenOrders;
  private final ShopCalendar week;
  private final Dialect dialect;
  public final DispatchRule dispatch;
  public final ReleaseTimes releaseTimes;

  /** Later tables override earlier ones. */
  public SettingsTable(List<Table> tables) {
    for (Table table : tables) {
      Map<String, List<Row>> given = bySetting(table);
      // Either way to give release times overrides the other.
      if (RELEASE_TIMES.stream().anyMatch(given::containsKey)) RELEASE_TIMES.forEach(rows::remove);
      rows.putAll(given);
    }
    Unit unit =
        requireNonNullElse(
            choice("time_unit", Stream.of(Unit.values()).collect(toMap(Unit::label, same -> same))),
            Unit.PERIOD);
    week = ShopCalendar.weekly(unit, hours(unit));
    dialect =
        new Dialect(
            TimeBases.of(week),
            choice("decimal", Map.of("point", '.', "comma", ',')),
            choice("date_order", Map.of("dmy", true, "mdy", false)),
            choice("serial_dates", Map.of("yes", true, "no", false)));
    poisson = choice("arrivals", Map.of("poisson", true, "bernoulli", false));
    skipBadRows =
        requireNonNullElse(choice("skip_bad_rows", Map.of("yes", true, "no", false)), false);
    dispatch =
        rowsOf("dispatch").isEmpty()
            ? DispatchRule.edd()
            : requireNonNullElse(
                choice(
                    "dispatch",
                    DispatchRule.all().stream()
                        .collect(
                            toMap(
                                rule -> Names.key(rule.name()),
                                rule -> rule,
                                (first, second) -> first))),
                DispatchRule.edd());
    releaseTimes = releaseTimes();
    fit =
        choice(
            "fit",
            Map.of("good", Caveats.Fit.GOOD, "fair", Caveats.Fit.FAIR, "poor", Caveats.Fit.POOR));
    source =
        first("source")
            .map(row -> row.text(ShopColumn.VALUE))
            .map(name -> name.equals(OTHER_SYSTEM) ? "" : name)
            .orElse(null);
    sourceTimeUnit =
        choice(
            "source_time_unit",
            Stream.of("second", "minute", "hour", "day")
                .collect(toMap(same -> same, same -> same)));
    sourceTimesArePerPiece = choice("source_time_per", Map.of("piece", true, "order", false));
    hasOnlyOpenOrders =
        requireNonNullElse(
            choice("history", Map.of(Names.key(OPEN_ORDERS_ONLY), true, "allorders", false)),
            false);
    zones = new TimeZones(zone("time_zone"), zone("source_time_zone"));
    if (rowsOf("time_zone").isEmpty())
      first("source_time_zone")
          .ifPresent(row -> row.reject(ShopColumn.VALUE, TimeZones.NEEDS_SHOP_ZONE));
    costs =
        new CostRules(
            number("unit_value"),
            number("holding_rate"),
            number("late_factor"),
            week,
            source != null);
    horizon = time("horizon", NumberRange.POSITIVE);
    warmup = time("warmup", NumberRange.NOT_NEGATIVE);
    if (horizon != null && warmup != null && warmup >= horizon)
      rowsOf("warmup")
          .get(0)
          .reject(
              ShopColumn.VALUE,
              "leaves nothing to measure; the warmup must be shorter than the horizon of "
                  + Formats.plain(horizon));
  }

  /** The row that names the encoding of the text files, if any does. */
  public Optional<Row> encoding() {
    return first("encoding");
  }

  /** Whether the user gave a setting, and did not leave it to be assumed. */
  public boolean isGiven(String name) {
    return first(name)
        .filter(row -> !YesNoCells.ofWord(row.text(ShopColumn.ASSUMED)).orElse(true))
        .isPresent();
  }

  /** Hours that were edited are no longer a guess, even if their mark was left. */
  public Set<Caveats.Assumed> assumed() {
    Set<Caveats.Assumed> marks = EnumSet.noneOf(Caveats.Assumed.class);
    if (!isGiven("hours")
        && first("hours").filter(row -> row.text(ShopColumn.VALUE).equals(USUAL_HOURS)).isPresent())
      marks.add(Caveats.Assumed.HOURS);
    if (hasOnlyOpenOrders) marks.add(Caveats.Assumed.DEMAND);
    return marks;
  }

  /** How a file from outside is written. */
  public Dialect exportDialect() {
    return dialect;
  }

  public Scenario applyTo(Scenario scenario) {
    return scenario.withDispatch(dispatch);
  }

  /** The calendar without its closed days, whose dates may need the orders to be read first. */
  public ShopCalendar week() {
    return week;
  }

  /**
   * How the scenario's own tables are written. In an imported one, the settings for reading
   * describe the exports alone.
   */
  public Dialect dialect() {
    return source == null
        ? dialect
        : new Dialect(dialect.timeBase(), null, dialect.dayFirst(), null);
  }

  /**
   * The order of day and month in the orders table decides it here too, unless these dates show it
   * themselves.
   */
  public Set<LocalDate> closedDays(@Nullable Boolean ordersDayFirst) {
    return daysUnder(ShopColumn.VALUE, rowsOf("closed"), ordersDayFirst);
  }

  /** The days and ranges of days that some rows list in a column. */
  public Set<LocalDate> daysUnder(
      Column column, List<Row> listing, @Nullable Boolean ordersDayFirst) {
    Boolean shown =
        Dates.dayFirstIn(
            listing.stream().flatMap(row -> Stream.of(row.text(column).split("[;,\\s]+|\\.\\."))));
    Boolean dayFirst =
        dialect.dayFirst() != null ? dialect.dayFirst() : shown != null ? shown : ordersDayFirst;
    Set<LocalDate> days = new HashSet<>();
    for (Row row : listing) {
      try {
        days.addAll(daysIn(row.text(column), dayFirst, List.of("[;\n]", ",", " ")));
      } catch (BadValue e) {
        row.reject(column, e);
      }
    }
    return days;
  }

  /** A date may itself hold a comma or a space, so a list is only split as far as needed. */
  private static List<LocalDate> daysIn(
      String text, @Nullable Boolean dayFirst, List<String> separators) throws BadValue {
    String[] ends = text.strip().split(" *\\.\\. *| +(?:to|-) +", 2);
    Optional<Dates.Moment> first = Dates.parse(ends[0], dayFirst).map(Dates.Moment::start);
    Optional<Dates.Moment> last = Dates.parse(ends[ends.length - 1], dayFirst);
    if (first.isPresent() && last.isPresent()) {
      long length = ChronoUnit.DAYS.between(first.get().at(), last.get().at());
      if (length < 0 || length > LONGEST_CLOSURE)
        throw new BadValue("has a range that runs backward, or over more than a year");
      return first
          .get()
          .at()
          .toLocalDate()
          .datesUntil(last.get().at().toLocalDate().plusDays(1))
          .toList();
    }
    if (separators.isEmpty())
      throw new BadValue("is not a list of dates such as 2026-04-03 2026-08-03..2026-08-14");
    List<LocalDate> days = new ArrayList<>();
    for (String part : text.split(separators.get(0), -1)) {
      if (!part.isBlank())
        days.addAll(daysIn(part, dayFirst, separators.subList(1, separators.size())));
    }
    return days;
  }

  private static Map<String, List<Row>> bySetting(Table table) {
    Map<String, List<Row>> found = new HashMap<>();
    Map<String, Integer> seen = new HashMap<>();
    for (Row row : table.rows(Dialect.PLAIN)) {
      row.name(ShopColumn.SETTING)
          .ifPresent(
              written -> {
                Optional<String> name =
                    NAMES.stream()
                        .filter(known -> Names.key(known).equals(Names.key(written)))
                        .findFirst();
                if (name.isEmpty())
                  row.error(
                      ShopColumn.SETTING,
                      "unknown setting " + Names.quoted(written) + Names.hint(written, NAMES));
                else if (row.has(ShopColumn.VALUE)
                    && (name.get().equals("closed")
                        || row.isFirst(ShopColumn.SETTING, name.get(), seen)))
                  found.computeIfAbsent(name.get(), key -> new ArrayList<>()).add(row);
              });
    }
    return found;
  }

  private ReleaseTimes releaseTimes() {
    Double every = time("release_every", NumberRange.POSITIVE);
    ReleaseTimes periodic = every == null ? ReleaseTimes.ANY_MOMENT : ReleaseTimes.every(every);
    for (Row row : rowsOf("release_at")) {
      if (ANY_MOMENT.contains(Names.key(row.text(ShopColumn.VALUE)))) continue;
      try {
        if (every != null) throw new BadValue("contradicts release_every; give one of the two");
        if (week.unit() == Unit.PERIOD)
          throw new BadValue(
              "needs a clock, but the scenario counts in periods; give the setting 'time_unit' the"
                  + " value minute, hour or day, or use release_every");
        return ReleaseTimes.at(
            WorkingHours.parseClockTimes(row.text(ShopColumn.VALUE), week.hours()));
      } catch (BadValue e) {
        row.reject(ShopColumn.VALUE, e);
      }
    }
    return periodic;
  }

  private WeeklyHours hours(Unit unit) {
    return first("hours")
        .map(row -> WorkingHours.read(row, ShopColumn.VALUE, unit))
        .orElse(WeeklyHours.ALWAYS);
  }

  private @Nullable Double time(String name, NumberRange range) {
    return rowsOf(name).isEmpty()
        ? null
        : rowsOf(name).get(0).in(dialect).optional(ShopColumn.VALUE, range);
  }

  private <T> @Nullable T choice(String name, Map<String, T> choices) {
    for (Row row : rowsOf(name)) {
      String written = row.text(ShopColumn.VALUE);
      T chosen =
          choices.getOrDefault(
              Names.key(written), choices.get(Names.key(written).replaceFirst("s$", "")));
      if (chosen != null) return chosen;
      row.error(
          ShopColumn.VALUE,
          "unknown "
              + name
              + " "
              + Names.quoted(written)
              + Names.hint(written, new TreeSet<>(choices.keySet())));
    }
    return null;
  }

  /** A number that is no length of time. */
  private @Nullable Double number(String name) {
    for (Row row : rowsOf(name)) {
      String text = row.text(ShopColumn.VALUE);
      boolean inPercent = name.equals("holding_rate") && text.endsWith("%");
      try {
        String bare = inPercent ? text.substring(0, text.length() - 1).strip() : text;
        if (!Numbers.isBare(bare)) throw new BadValue("is not a plain number");
        if (week.unit() == Unit.PERIOD && !name.equals("late_factor"))
          throw new BadValue(CostRules.NEEDS_CLOCK);
        double value = row.in(dialect).parse(ShopColumn.VALUE, bare, NumberRange.POSITIVE);
        if (name.equals("holding_rate") && !inPercent && value > 1)
          throw new BadValue(
              "is more than the whole value each year; write a fifth as 0.2, or with a percent"
                  + " sign");
        return inPercent ? value / 100 : value;
      } catch (BadValue e) {
        row.reject(ShopColumn.VALUE, e);
      }
    }
    return null;
  }

  private @Nullable ZoneId zone(String name) {
    for (Row row : rowsOf(name)) {
      try {
        return TimeZones.named(row.text(ShopColumn.VALUE));
      } catch (BadValue e) {
        row.reject(ShopColumn.VALUE, e);
      }
    }
    return null;
  }

  private Optional<Row> first(String name) {
    return rowsOf(name).stream().findFirst();
  }

  private List<Row> rowsOf(String name) {
    return rows.getOrDefault(name, List.of());
  }
}
