package dev.segbridge.io;

/**
 * The characters that are most likely in a file about a display: everyday words, and the words of
 * appliances and of testing. The lists are model-written, and were not counted from a corpus.
 */
final class FrequentCharacters {
  private static final String SIGNS =
      "\u3000，。、：；！？（）【】「」《》“”‘’…—～·・ー％＋－／＝℃℉°±×Ωμ→←↑↓①②③④⑤★●○■□▲▼※";

  private static final String SIMPLIFIED =
      "一二三四五六七八九十百千零上下左右中大小高低前后内外正反年月日时分秒星期周早晚午"
          + "今天的是不在有了和与或为请否到从个这所以可要会能用无未已每全各本其及等也就都把将"
          + "对于如果温湿度电池压流量源功率频速风水火光热冷暖气空油烟雨雪开关启停止动自手模式"
          + "设置定锁静音声铃闹钟警告报错误故障显示屏幕面板液晶数字码管段位点号图标符灯亮暗闪"
          + "烁灭色红绿蓝黄白黑测试检查验确认通过失败合格良好常完成结束始产品序列批次工站线操"
          + "作员客户型名称版注释说明备表引脚公共端接地址值单信网络连充放满节省睡眠运行状态加"
          + "减制除清洗净重体长短强弱按键输入出选择文件程记录读写存方向第部器机主预约保护门真"
          + "相间隔负冒摄氏华心血步里米克升快慢最多少新计扫描条编样看见人生子家厂具治";

  /** The traditional forms that differ from those above. */
  private static final String TRADITIONAL =
      "後內時週與為請從個這會無將對於溫濕電壓頻風熱氣煙開關啟動設鎖靜聲鈴鬧鐘報錯誤顯螢"
          + "數碼點號圖標燈閃爍滅紅綠藍黃測試檢驗確認過敗結產線員戶稱註釋說備腳單網絡連滿節運"
          + "狀態減製淨體長強鍵輸選擇檔記錄讀寫機預約護門間負攝華計掃條編樣見廠訊";

  private static final String JAPANESE = "圧気残消画検験図転続終異済録価番桁曜予湯押込切替対応蔵乾燥使実施";

  private static final String KOREAN =
      "가각간감값강개거건검게결경계고공과관교구국그글금기까끄나난날남내냉너널년노녹논는"
          + "늘능니다단달당대더데도동되된됨두드든들등디때또라람래량러런레력로록료류르른를름리"
          + "림마만말명모목무문물미및바반발방배백버번법변보복본부분불블비빨사산상색생서선설성"
          + "세소속송수순스습시식신실십아안알압약양어없에여연열영예오온와완외요용우운원월위유"
          + "으은을음의이인일입있자작잠장재저적전절점정제조종주준중증지진차참체초최추출충측치"
          + "침카켜콘크타탁태터테통트파판패퍼평포표품풍프플하한할함합항해행험현호화확환후";

  private FrequentCharacters() {}

  /** Whether this is a usual sign of East Asian text, or a full-width digit or letter. */
  static boolean isSign(char c) {
    return SIGNS.indexOf(c) >= 0 || (c >= '０' && c <= 'ｚ' && Character.isLetterOrDigit(c));
  }

  static boolean isIdeograph(char c) {
    return SIMPLIFIED.indexOf(c) >= 0 || TRADITIONAL.indexOf(c) >= 0 || JAPANESE.indexOf(c) >= 0;
  }

  static boolean isKorean(char c) {
    return KOREAN.indexOf(c) >= 0;
  }
}
