/** The stand models, behind {@link org.stemmap.generate.StandModel}. Internal. */
package org.stemmap.generate;
