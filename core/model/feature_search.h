#pragma once

#include "core/device/feature.h"

namespace camtune {

/// Finds features by what a technician would type, which is seldom the maker's word for them.
class FeatureSearch {
public:
    explicit FeatureSearch(const QString& typed);

    bool isEmpty() const { return words_.empty(); }
    /// Each word, or another of the same meaning, stands in its name, label, category or unit.
    bool namesIt(const Feature& feature) const;
    /// The same with its help and its choices too. That finds much, so it is for when no feature is named.
    bool mentionsIt(const Feature& feature) const;

private:
    bool isIn(const QStringList& texts) const;

    std::vector<QStringList> words_; ///< Each as it was typed, and then the others of its meaning.
};

} // namespace camtune
