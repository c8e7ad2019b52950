/**
 * One SciJava command per menu entry, and the bridge to ImageJ's menus, dialogs and macros. The command classes and
 * their parameters are the public Java surface.
 */
package org.stemmap.commands;
