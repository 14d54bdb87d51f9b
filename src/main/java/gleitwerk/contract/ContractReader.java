package gleitwerk.contract;

import static gleitwerk.message.Message.say;

import gleitwerk.diagnostic.Diagnostic;
import gleitwerk.diagnostic.Faults;
import gleitwerk.diagnostic.Location;
import gleitwerk.diagnostic.Refusal;
import gleitwerk.file.InputFile;
import gleitwerk.json.Fields;
import gleitwerk.json.JsonReader;
import gleitwerk.json.JsonValue;
import gleitwerk.number.Amount;
import gleitwerk.period.MonthlyShares;
import java.time.LocalDate;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Function;

/** Reads a contract file, refusing it with all its faults at once. */
public final class ContractReader {
    public static final int FORMAT = 1;

    private static final String DEFAULT_VAT = "VAT-DE-HEAT";
    private static final int MAX_AMENDMENTS = 100;

    private final Faults faults;

    private ContractReader(Faults faults) {
        this.faults = faults;
    }

    /** {@code contracts} gives the file of a contract that this one is based on, or refuses. */
    public static Contract read(InputFile file, Function<String, InputFile> contracts) {
        return read(file.name(), file.text(), contracts);
    }

    /** Reads a contract that is based on no other. */
    public static Contract read(InputFile file) {
        return read(file.name(), file.text());
    }

    public static Contract read(String file, String text) {
        return read(file, text, parent -> {
            throw Refusal.of(say("contract.variantAlone"));
        });
    }

    private static Contract read(String file, String text, Function<String, InputFile> contracts) {
        Faults faults = new Faults();
        Optional<Ancestry> ancestry =
                faults.get(() -> Ancestry.of(JsonReader.read(file, text, faults), contracts, faults));
        Optional<Contract> contract =
                ancestry.flatMap(files -> faults.get(() -> new ContractReader(faults).contract(file, files)));
        ancestry.ifPresent(files -> nameHeir(files.files().get(0), faults));
        try {
            faults.refuseIfAny();
        } catch (Refusal refusal) {
            throw FormWords.putInto(refusal);
        }
        return contract.orElseThrow();
    }

    /** A parent's text can be sound in itself and at fault only in a variant, as when that removes a name. */
    private static void nameHeir(JsonValue own, Faults faults) {
        own.member(Ancestry.KEY).ifPresent(link -> {
            String file = own.location().file();
            try {
                faults.refuseIfAny();
            } catch (Refusal refusal) {
                if (refusal.diagnostics().stream()
                        .map(Diagnostic::location)
                        .anyMatch(place -> place != null && !place.file().equals(file))) {
                    faults.add(link.fault(say("contract.inheritsFaults", idOf(file))));
                }
            }
        });
    }

    /** How many files up from the contract's own a place lies. */
    public static int levelOf(Location place, List<String> lineage) {
        return lineage.indexOf(idOf(place.file()));
    }

    public static String idOf(String file) {
        return file.substring(Math.max(file.lastIndexOf('/'), file.lastIndexOf('\\')) + 1)
                .replaceFirst("(?i)\\.json$", "");
    }

    private Contract contract(String file, Ancestry ancestry) {
        Heritage heritage = new Heritage(ancestry.ids());
        JsonValue json = ancestry.merged(faults, heritage);
        Fields fields = new Fields(json, say("contract.theContract"), ContractKeys.CONTRACT, faults);
        fields.required("format", JsonValue::text);
        fields.required("prices", JsonValue::members);
        LocalDate start = fields.required("start", JsonValue::asDate).orElse(LocalDate.MIN);
        ClauseReader clauseReader = new ClauseReader(
                fields.optional("adjusts", Settings::schedule).orElse(Schedule.NEW_YEAR),
                fields.optional("proRata", Settings::proRata).orElse(Charging.ProRata.DAYS),
                heritage,
                faults);

        NavigableMap<LocalDate, Clause> clauses = new TreeMap<>();
        clauses.put(start, clauseReader.read(start, json));
        fields.optional("amendments", this::amendments)
                .ifPresent(dated -> dated.forEach((from, amendment) -> faults.attempt(() -> {
                    if (!from.isAfter(start)) {
                        throw amendment
                                .keyFault(say("contract.amendmentTooEarly", start))
                                .refusal();
                    }
                    new Fields(amendment, say("contract.theAmendment", from), ContractKeys.AMENDMENT, faults);
                    clauses.put(from, clauseReader.read(from, amendment));
                })));

        CheckReader checks = new CheckReader(clauses, faults);
        return new Contract(
                idOf(file),
                ancestry.ids(),
                file,
                fields.text("title"),
                fields.text("source"),
                fields.optional("vat", Settings::vat).orElse(new Contract.Vat(DEFAULT_VAT, null, Location.of(file))),
                fields.optional("calculatedAfter", Settings::delay).orElse(java.time.Period.ZERO),
                fields.optional("rebasing", JsonValue::asText).orElse(""),
                billing(fields),
                start,
                fields.optional("end", day -> end(day, start)).orElse(null),
                Collections.unmodifiableNavigableMap(clauses),
                fields.optional("charged", checks::charged).orElse(Collections.emptyNavigableMap()),
                fields.optional("accepted", this::accepted).orElse(Collections.emptyMap()),
                fields.optional("checks", checks::checks).orElse(List.of()));
    }

    private NavigableMap<LocalDate, JsonValue> amendments(JsonValue json) {
        if (json.members().size() > MAX_AMENDMENTS) {
            throw json.keyFault(say("contract.tooManyAmendments", MAX_AMENDMENTS))
                    .refusal();
        }
        return json.byDate(faults);
    }

    private static LocalDate end(JsonValue json, LocalDate start) {
        if (json.asDate().isBefore(start)) {
            throw json.mustBe(say("contract.aDayFromStart", start));
        }
        return json.asDate();
    }

    private Map<String, String> accepted(JsonValue json) {
        Map<String, String> reasons = new LinkedHashMap<>();
        json.members().forEach(member -> faults.attempt(() -> reasons.put(member.key(), member.asText())));
        return Collections.unmodifiableMap(reasons);
    }

    static void requireFormat(JsonValue format) {
        if (format.asWhole(0, Integer.MAX_VALUE) != FORMAT) {
            throw format.fault(say("contract.otherFormat", FORMAT, format.text()))
                    .refusal();
        }
    }

    private static Contract.Billing billing(Fields fields) {
        Function<Boolean, String> billVat = atEnd -> atEnd ? "period-end" : "split";
        return new Contract.Billing(
                fields.optional("seasonalShares", ContractReader::seasonalShares)
                        .orElse(List.of()),
                fields.optional("billVat", way -> way.asChoice(List.of(false, true), billVat))
                        .orElse(false));
    }

    private static List<Amount> seasonalShares(JsonValue list) {
        return MonthlyShares.parse(list.elements().stream().map(JsonValue::text).toList(), list.location());
    }
}
