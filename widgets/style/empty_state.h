#pragma once

#include <QWidget>
#include <functional>

class QAbstractScrollArea;
class QLabel;
class QPushButton;

namespace camtune {

/// Says why a place is empty, with the button that ends that.
class EmptyState : public QWidget {
    Q_OBJECT

public:
    enum class Form {
        Centred, ///< In the middle of the place.
        Line,    ///< One low line, for a panel whose other controls stay.
    };

    explicit EmptyState(QWidget* parent = nullptr, Form form = Form::Centred);
    /// Lies over the rows of a list.
    static EmptyState* over(QAbstractScrollArea& list);

    /// With no `remedy` there is no button.
    void explain(const QString& reason, const QString& remedy = {}, std::function<void()> run = {});
    /// `run` opens the connect dialog. With no `reason` it says that no camera is connected.
    void offerToConnect(std::function<void()> run, const QString& reason = {});

private:
    QLabel* reason_;
    QPushButton* button_;
    std::function<void()> run_;
};

} // namespace camtune
