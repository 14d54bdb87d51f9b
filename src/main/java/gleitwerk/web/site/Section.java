package gleitwerk.web.site;

import static gleitwerk.message.Message.say;

import gleitwerk.message.Text;

/** The entries of the menu. */
public enum Section {
    CONTRACTS("/"),
    SERIES("/indices"),
    RULES("/rules"),
    CUSTOMERS("/customers");

    private final String address;

    Section(String address) {
        this.address = address;
    }

    String address() {
        return address;
    }

    Text title() {
        return switch (this) {
            case CONTRACTS -> say("site.contracts");
            case SERIES -> say("site.series");
            case RULES -> say("site.rules");
            case CUSTOMERS -> say("site.customers");
        };
    }
}
