package gleitwerk;

import gleitwerk.audit.Auditor;
import gleitwerk.audit.CheckReport;
import gleitwerk.audit.Settlement;
import gleitwerk.audit.Settler;
import gleitwerk.billing.Bill;
import gleitwerk.billing.Biller;
import gleitwerk.billing.Consumption;
import gleitwerk.compare.CompareQuery;
import gleitwerk.compare.Comparer;
import gleitwerk.compare.Comparison;
import gleitwerk.compare.ComparisonJson;
import gleitwerk.compare.Customers;
import gleitwerk.diagnostic.Refusal;
import gleitwerk.forecast.Forecast;
import gleitwerk.forecast.ForecastJson;
import gleitwerk.forecast.Forecaster;
import gleitwerk.json.JsonOutput;
import gleitwerk.message.Voice;
import gleitwerk.period.Dates;
import gleitwerk.pricing.Assumptions;
import gleitwerk.pricing.Calculation;
import gleitwerk.pricing.PricePeriod;
import gleitwerk.pricing.Query;
import gleitwerk.report.PriceJson;
import gleitwerk.report.Worksheet;
import gleitwerk.rules.RuleCache;
import gleitwerk.workspace.Workspace;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import java.util.Set;
import java.util.function.LongConsumer;

/**
 * The way in for programs that embed the engine.
 *
 * <p>An instance reads each file of its workspace once and can be shared by any number of threads; open a new one to see
 * edits. A contract is named by its id or by the path of its file. Bad input of any kind is a {@link Refusal}.
 * {@code docs/embedding.md} lists the types and methods that later releases keep.
 */
public final class Gleitwerk {
    private final Workspace workspace;
    private final Biller biller = new Biller();

    private Gleitwerk(Workspace workspace) {
        this.workspace = workspace;
    }

    public static Gleitwerk open(Path workspace) {
        return new Gleitwerk(new Workspace(workspace, RuleCache.ofUser()));
    }

    /** The same, with compiled rules kept in a folder of the caller's choice. */
    public static Gleitwerk open(Path workspace, Path cache) {
        return new Gleitwerk(new Workspace(workspace, new RuleCache(cache)));
    }

    /** The ids of the workspace's contracts. */
    public List<String> contracts() {
        return workspace.contractIds();
    }

    public Calculation price(String contract, LocalDate day) {
        return price(contract, Query.on(day));
    }

    public Calculation price(String contract, Query query) {
        return workspace.tariff(contract).calculate(query);
    }

    /** Every price period from the query's day up to and including another. */
    public List<PricePeriod> history(String contract, Query from, LocalDate to) {
        return workspace.tariff(contract).history(from, to);
    }

    /** The cost of a period. The query carries the customer's overrides; its day plays no part. */
    public Bill bill(String contract, Query overrides, Consumption consumption) {
        return biller.bill(workspace.tariff(contract), overrides, consumption);
    }

    /**
     * The prices before all their index values are published. If the query has an as-of date, only what was published by
     * then counts.
     */
    public Forecast forecast(String contract, Query query, Assumptions assumptions) {
        return forecaster(contract, query, assumptions).forecast(null);
    }

    /** The same with the instalment for a year's consumption. */
    public Forecast forecast(String contract, Query query, Assumptions assumptions, BigDecimal kWh) {
        return forecaster(contract, query, assumptions).forecast(kWh);
    }

    private Forecaster forecaster(String contract, Query query, Assumptions assumptions) {
        return new Forecaster(workspace.tariff(contract), query, assumptions, Dates.today());
    }

    /** Writes the day's prices into the contract's file as a check. To run that check, open the workspace anew. */
    public Settlement settle(String contract, Query query, Settlement.Consent... consents) {
        return new Settler(workspace, query, Set.copyOf(List.of(consents)))
                .settle(List.of(contract))
                .get(0);
    }

    /** Two contracts side by side, with the bills of the standard cases. Index values that are not published are assumed. */
    public Comparison compare(String old, String proposed, CompareQuery query) {
        return comparer(old, proposed, query).forStandardCases();
    }

    /**
     * The same with the bills of a customer list, which are written to a file.
     *
     * @param progress gets the number of rows done so far, on the caller's thread; if it throws, the run ends and writes nothing
     */
    public Comparison compare(
            String old, String proposed, CompareQuery query, Customers customers, LongConsumer progress) {
        return comparer(old, proposed, query).forList(customers, progress);
    }

    private Comparer comparer(String old, String proposed, CompareQuery query) {
        return new Comparer(workspace.tariff(old), workspace.tariff(proposed), query, Dates.today());
    }

    /** Checks these contracts or, if none is named, the whole workspace. */
    public CheckReport check(String... contracts) {
        return Auditor.audit(workspace, List.of(contracts));
    }

    /** The whole derivation as text. */
    public static String explain(Calculation calculation) {
        return Worksheet.of(calculation).in(Voice.PLAIN);
    }

    /** What {@code price --json} prints. */
    public static String toJson(Calculation calculation) {
        return JsonOutput.write(PriceJson.of(calculation));
    }

    /** What {@code forecast --json} prints. */
    public static String toJson(Forecast forecast) {
        return JsonOutput.write(ForecastJson.of(forecast));
    }

    /** What {@code compare --json} prints. */
    public static String toJson(Comparison comparison) {
        return JsonOutput.write(ComparisonJson.of(comparison));
    }

    /** For Gleitwerk's own command line and workbench. It is no part of the public surface and may change. */
    public Workspace workspace() {
        return workspace;
    }
}
