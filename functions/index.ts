// Every file of functions. The build reads this list.
import './solver';
import './sensitivity';
import './decisions';
import './explanations';
import './plant';
import './wheel';
import './uncertainty';
import './orders';
import './lines';
import './views';
