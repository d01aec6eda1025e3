#include "core/io/text/qt_text.h"
#include "tests/support/paths.h"

#include <QProcess>
#include <QRegularExpression>
#include <gmock/gmock.h>

namespace rw::test {
namespace {

using testing::HasSubstr;

/// What the command line prints, on both streams, with only these variables set. PART is the example.
std::string printedWith(const char* variables, const char* arguments) {
    QProcess process;
    process.setEnvironment(qt(variables).split(u' '));
    process.setProcessChannelMode(QProcess::MergedChannels);
    process.start(QStringLiteral(ROUTEWRIGHT_CLI),
                  qt(arguments).split(u' ').replaceInStrings(
                      qt("PART"), sourcePath("resources/examples/paper-part.rwp")));
    EXPECT_TRUE(process.waitForFinished(200'000));
    return process.readAll().toStdString();
}

TEST(CommandLineLanguage, FollowsTheEnvironment) {
    for (const char* variables :
         {"LANG=zh_CN.UTF-8", "LANG=zh_TW.UTF-8", "LANG=zh_SG", "LANG=zh_CN.GB18030",
          "LANG=en_US.UTF-8 LC_ALL=zh_CN.UTF-8", "LANG=en_US.UTF-8 LC_MESSAGES=zh_CN.UTF-8",
          "LANG=en_US.UTF-8 LANGUAGE=zh_CN:en", "LANG=de_DE.UTF-8 LANGUAGE=de:zh"}) {
        EXPECT_THAT(printedWith(variables, "check PART"), HasSubstr("可以求解")) << variables;
    }
    for (const char* variables : {"LANG=C", "LANG=de_DE.UTF-8", "LANG=zh_CN.UTF-8 LC_ALL=C.UTF-8",
                                  "LANG=zh_CN.UTF-8 LANGUAGE=en:zh_CN"}) {
        EXPECT_THAT(printedWith(variables, "check PART"), HasSubstr("can be solved")) << variables;
    }
}

TEST(CommandLineLanguage, HelpAndWrongUsageAreChinese) {
    for (const auto& [arguments, words] : {std::pair("--help", "\n命令:"),
                                           {"solve --help", "\n选项:"},
                                           {"solve", "必须指定"},
                                           {"solve PART --fast", "无法识别的参数：--fast"},
                                           {"solve PART --threads many", "--threads 的值无效：many"},
                                           {"solve PART --algorithm best", "--algorithm：best 不在"},
                                           {"solve PART --seed", "--seed：缺少"},
                                           {"solve missing.rwp", "错误：missing.rwp：无法读取文件"}}) {
        EXPECT_THAT(printedWith("LANG=C.UTF-8 LANGUAGE=zh_CN", arguments), HasSubstr(words));
    }
}

TEST(CommandLineLanguage, JsonIsTheSameInBoth) {
    const auto solved = [](const char* variables) {
        return qt(printedWith(variables, "solve PART --algorithm pso --json"))
            .remove(QRegularExpression(qt(R"("elapsed": ?[-+.e\d]+)")))
            .toStdString();
    };
    const std::string english = solved("LANG=C.UTF-8");
    EXPECT_THAT(english, HasSubstr("\"steps\""));
    EXPECT_EQ(solved("LANG=C.UTF-8 LANGUAGE=zh_CN"), english);
}

} // namespace
} // namespace rw::test
