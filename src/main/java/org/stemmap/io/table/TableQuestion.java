package org.stemmap.io.table;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.stemmap.common.StemMapException;

/**
 * What only the user can settle about a table, such as its sheet or its decimal sign, with the possible answers. It is
 * the cause of the refusal, so that an import can try each answer before it offers it. Immutable.
 */
public final class TableQuestion extends RuntimeException {
    private static final long serialVersionUID = 1L;

    /** The key of the option that answers it. */
    public final String option;
    /** The words before "with" in the sentence that offers an answer. */
    public final String purpose;

    public final transient List<String> answers;

    TableQuestion(String cause, String purpose, String option, List<String> answers) {
        super(cause, null, false, false);
        this.option = option;
        this.purpose = purpose;
        this.answers = Collections.unmodifiableList(new ArrayList<>(answers));
    }

    /** The refusal, with the advice that holds where the answers are not tried. */
    StemMapException refusal(String advice) {
        return new StemMapException(getMessage() + " " + advice, this);
    }
}
