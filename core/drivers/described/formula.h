#pragma once

#include "core/base/result.h"

#include <QStringList>
#include <memory>
#include <span>

namespace camtune {

/// An arithmetic or logical expression over named numbers. It may be evaluated from any thread.
class Formula {
public:
    static Result<Formula> parse(const QString& text);

    const QString& text() const;
    /// The names that the expression uses.
    const QStringList& names() const;
    /// `values` are those of names(), in order.
    double evaluate(std::span<const double> values) const;

private:
    struct Compiled;
    std::shared_ptr<Compiled> compiled_;
};

} // namespace camtune
