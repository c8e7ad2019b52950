/** One class per fitted model, and the workflows that fit and check them. Internal. */
package org.stemmap.fit;
