/** Results in sentences and tables, and the HTML page. Internal. */
package org.stemmap.report;
