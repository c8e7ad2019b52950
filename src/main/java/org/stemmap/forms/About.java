package org.stemmap.forms;

import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/** A command's name in the menu, and what its Help says. */
@Retention(RetentionPolicy.RUNTIME)
@Target(ElementType.TYPE)
public @interface About {
    String title();

    String help();

    /** Options that it accepts as every command does, but that its dialog leaves out. */
    String[] hidden() default {};

    /** The options that most users need, with spaces between them. The dialog folds the others away; if empty, none. */
    String first() default "";
}
