#pragma once

#include "core/optics/evenness.h"

#include <QImage>
#include <QWidget>

namespace camtune {

/// Where a picture is darker or brighter than its mean, in two colours, over a scale.
class EvennessMap : public QWidget {
    Q_OBJECT

public:
    /// One, or before and after on one scale.
    void setMaps(const std::vector<const Evenness*>& pictures);
    QSize sizeHint() const override;

protected:
    void paintEvent(QPaintEvent* event) override;

private:
    std::vector<QImage> maps_;
    double span_ = 0; ///< The percentage at either end of the scale.
    bool lineScan_ = false;
};

} // namespace camtune
