package gleitwerk.web.contracts;

import gleitwerk.contract.Contract;
import gleitwerk.pricing.Query;
import gleitwerk.web.site.Addresses;
import gleitwerk.web.site.Requests;
import gleitwerk.web.site.Visit;
import java.time.LocalDate;
import java.util.stream.Collectors;

/** The addresses of one contract on a day. */
final class Links {
    private Links() {}

    static String price(Contract contract, LocalDate day) {
        return Addresses.contract(contract.id()) + "?on=" + day;
    }

    static String forecast(Contract contract, LocalDate day) {
        return Addresses.contract(contract.id()) + "/forecast?on=" + day;
    }

    /** That of the API, which only lacks the format. */
    static String document(String kind, Contract contract, Query query, Visit visit) {
        return "/api" + Addresses.contract(contract.id()) + "/" + kind + "?on=" + query.day()
                + "&lang=" + visit.voice().language().code()
                + query.calculationDate().map(day -> "&asOf=" + day).orElse("")
                + passedOn("set.", visit);
    }

    /** The request's own parameters that start so. */
    static String passedOn(String prefix, Visit visit) {
        return Requests.prefixed(visit.context(), prefix).entrySet().stream()
                .map(given ->
                        "&" + Addresses.encode(prefix + given.getKey()) + "=" + Addresses.encode(given.getValue()))
                .collect(Collectors.joining());
    }
}
