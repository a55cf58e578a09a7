/* The saved fields of an Elias-Fano code. */
#ifndef FID_ELIAS_FANO_SAVED_H
#define FID_ELIAS_FANO_SAVED_H

#include "structures/components/bits/saved.h"
#include "structures/sets/elias_fano/layout.h"

void fid_ef_describe(fid_archive *archive, fid_ef *ef);

#endif
