package org.stemmap.forms;

import org.stemmap.common.Words;

/** A command's help and options, for its Help button. */
final class HelpText {
    private HelpText() {}

    static String html(Form command) {
        StringBuilder html = new StringBuilder("<html><body style='font-family:sans-serif;width:480px'><h2>"
                + command.name() + "</h2><p>" + Words.escaped(command.about().help()) + "</p><br><table>");
        for (Option option : command.settings.options)
            html.append("<tr valign=top><td><b>"
                    + Words.escaped(option.parameter.label().replace(" ({unit})", "")) + "</b><br><tt>" + option.key
                    + "</tt></td><td>" + Words.escaped(option.parameter.description()) + "</td></tr>");
        return html + "</table></body></html>";
    }
}
