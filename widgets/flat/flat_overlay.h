#pragma once

#include "core/optics/evenness.h"
#include "widgets/view/live_view.h"

namespace camtune {

/// Rings the dust that has been found, and marks a picture that only the display has corrected.
class FlatOverlay final : public Overlay {
public:
    explicit FlatOverlay(LiveView& view) : view_(view) { view.addOverlay(*this); }

    /// Null for none.
    void showDustOf(const Evenness* evenness);
    const std::vector<Blemish>& dust() const { return dust_; }
    /// Empty without a preview.
    QString previewMark() const;
    void paint(QPainter& painter) override;

private:
    LiveView& view_;
    std::vector<Blemish> dust_;
    bool lineScan_ = false;
};

} // namespace camtune
