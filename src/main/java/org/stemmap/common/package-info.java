/** What every layer needs: refusals, progress, threads, limits and number formats. Internal. */
package org.stemmap.common;
