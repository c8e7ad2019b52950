/** Null models, envelopes, the checks on a verdict, and sampling trials. Internal. */
package org.stemmap.inference;
