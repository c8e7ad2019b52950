/** Dialogs and macro options from a command's parameters, previews, and the running of a job. Internal. */
package org.stemmap.forms;
