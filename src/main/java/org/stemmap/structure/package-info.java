/** What foresters compute from a stem map: stand tables, formulas, clumps, openings, growing space and markings. */
package org.stemmap.structure;
