/** Null models, envelopes, fits, the regeneration workflow and sampling trials. Internal. */
package org.stemmap.inference;
