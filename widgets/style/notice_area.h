#pragma once

#include <QWidget>
#include <functional>
#include <map>

class QVBoxLayout;

namespace camtune {

struct Notice {
    enum class Severity {
        Done, ///< Goes away by itself.
        Info,
        Warning,
        Error,
    };
    struct Remedy {
        QString label;
        std::function<void()> run;
    };

    Severity severity = Severity::Info;
    QString text;
    std::vector<Remedy> remedies{};
};

/// Messages that float over the top of another widget, so that they neither block the user nor move the picture.
class NoticeArea : public QWidget {
    Q_OBJECT

public:
    explicit NoticeArea(QWidget* over);

    /// Replaces the notice on the same topic, so that a repeated fault shows once.
    void post(const QString& topic, const Notice& notice);
    /// Changes a notice that is still shown, as for progress.
    void setText(const QString& topic, const QString& text);
    void dismiss(const QString& topic);
    void dismissAll();
    /// Empty if there is none on the topic.
    QString textOn(const QString& topic) const;

protected:
    bool eventFilter(QObject* watched, QEvent* event) override;

private:
    void place();

    QVBoxLayout* layout_;
    std::map<QString, QWidget*> cards_;
};

} // namespace camtune
